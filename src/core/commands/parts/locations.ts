// A part's location as the user gave it: from either end of its segment, with a tolerance.
import { changed, draft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { countsFromEnd, type Position } from '../../harness/positions';
import type { Tolerance } from '../../harness/tolerances';
import { extentOf } from '../../harness/topology';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/element';
import type { PartLocationInput } from '../command';
import { resolvePosition, type Scope } from '../resolve';
import { locationDraft, relocate } from '../topology/locations';
import { lengthDraft, lengthUnitOf, setLength, setTolerance, toleranceDraft } from '../values';

export interface Place {
  position: Position;
  fromEnd?: boolean;
  tolerance?: Tolerance | null;
}

export function resolvePlace(scope: Scope, at: PartLocationInput): Place {
  const position = resolvePosition(scope, at);
  if ('node' in at) return { position };
  if (position.node && at.tolerance)
    refuse(`that spot is node "${position.node.name}", which has no offset to carry a tolerance; a dimension can`);
  return { position, fromEnd: at.anchor === 'end', tolerance: at.tolerance };
}

export function placeDraft(tx: Transaction, name: string, { position, fromEnd, tolerance }: Place): Draft<V.Location> {
  if (position.node) return locationDraft(tx, name, position);
  const { segment, offsetMm } = position;
  const offset = lengthDraft(tx, segment.file, fromEnd ? extentOf(segment) - offsetMm : offsetMm);
  return draft('SegmentLocation', {
    Identification: name,
    Offset: changed(offset, {
      Tolerance: tolerance ? toleranceDraft(tolerance, lengthUnitOf(tx, segment.file)) : undefined,
    }),
    Anchor: fromEnd ? 'FromEndNode' : 'FromStartNode',
    ReferencedSegment: segment,
  });
}

/** It keeps its id, for the dimensions on it. Returns its new element. */
export function moveLocation(
  tx: Transaction,
  old: Vec<V.Location>,
  partName: string,
  { position, fromEnd = false, tolerance }: Place,
): Vec<V.Location> {
  if (position.node && old.as('SegmentLocation')?.child('Offset')?.child('Tolerance'))
    tx.notify(`"${partName}" now lies on a node, so the tolerance of its offset is gone.`);
  const before = old.as('SegmentLocation');
  const location = relocate(tx, old, position, !!before && countsFromEnd(before) !== fromEnd);
  const onSegment = location.as('SegmentLocation');
  const offset = onSegment?.child('Offset');
  if (!onSegment || !offset || position.node) return location;
  if (countsFromEnd(onSegment) !== fromEnd) {
    tx.set(onSegment, 'Anchor', 'FromEndNode');
    setLength(tx, offset, extentOf(position.segment) - position.offsetMm);
  }
  if (tolerance !== undefined) setTolerance(tx, offset, tolerance);
  return location;
}
