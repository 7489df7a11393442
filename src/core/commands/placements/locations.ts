// A part's location as the user gave it: from either end of its segment, with a tolerance.
import { changedDraft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { Tolerance } from '../../harness/placements/tolerances';
import { countsFromEnd, type Position } from '../../harness/topology/positions';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { PartLocationInput } from '../command';
import { resolvePosition, type Scope } from '../resolve';
import { locationDraft, relocate } from '../topology/locations';
import { lengthUnitOf, setTolerance, toleranceDraft } from '../values';

export interface PartLocation {
  position: Position;
  fromEnd?: boolean;
  tolerance?: Tolerance | null;
}

export function resolvePartLocation(scope: Scope, at: PartLocationInput): PartLocation {
  const position = resolvePosition(scope, at);
  if ('node' in at) return { position };
  if (position.node && at.tolerance)
    refuse(`that spot is node "${position.node.name}", which has no offset to carry a tolerance; a dimension can`);
  return { position, fromEnd: at.anchor === 'end', tolerance: at.tolerance };
}

export function partLocationDraft(
  tx: Transaction,
  name: string,
  { position, fromEnd, tolerance }: PartLocation,
): Draft<V.Location> {
  const location = locationDraft(tx, name, position, fromEnd);
  if (position.node || !tolerance) return location;
  const Tolerance = toleranceDraft(tolerance, lengthUnitOf(tx, position.segment.file));
  const Offset = changedDraft(location.values.Offset as Draft<V.NumericalValue>, { Tolerance });
  return changedDraft(location as Draft<V.SegmentLocation>, { Offset });
}

/** Moves a location and returns its new element, which has the same id, so that dimensions still refer to it. */
export function moveLocation(
  tx: Transaction,
  old: Vec<V.Location>,
  partName: string,
  { position, fromEnd = false, tolerance }: PartLocation,
): Vec<V.Location> {
  if (position.node && old.as('SegmentLocation')?.child('Offset')?.child('Tolerance'))
    tx.notify(`"${partName}" now lies on a node, so the tolerance of its offset is gone.`);
  const location = relocate(tx, old, position, countsFromEnd(old) !== fromEnd);
  const offset = location.as('SegmentLocation')?.child('Offset');
  if (offset && tolerance !== undefined) setTolerance(tx, offset, tolerance);
  return location;
}
