import { copyOf, draft, moved, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { countsFromEnd, positionOn, type Position } from '../../harness/topology/positions';
import { endsOf, EPSILON, extentOf } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { lengthDraft, setLength } from '../values';

type Location = Vec<V.Location>;

const normalised = (position: Position): Position =>
  position.node ? position : positionOn(position.segment, position.offsetMm);

export function locationDraft(tx: Transaction, name: string, position: Position, fromEnd = false): Draft<V.Location> {
  const at = normalised(position);
  if (at.node) return draft('NodeLocation', { Identification: name, ReferencedNode: at.node });
  return draft('SegmentLocation', {
    Identification: name,
    Offset: lengthDraft(tx, at.segment.file, fromEnd ? extentOf(at.segment) - at.offsetMm : at.offsetMm),
    Anchor: fromEnd ? 'FromEndNode' : 'FromStartNode',
    ReferencedSegment: at.segment,
  });
}

/**
 * Points a location at a position, keeping its id for the dimensions that name it. One that already says so is left
 * as it is, faults and all; one that is rewritten follows the standard's rules. Returns the location's new element.
 */
export function relocate(tx: Transaction, location: Location, position: Position, flipAnchor = false): Location {
  const onSegment = location.as('SegmentLocation');
  const at = normalised(position);
  const fromEnd = countsFromEnd(location) !== flipAnchor;
  if (onSegment && position.segment) {
    const offset = fromEnd ? extentOf(position.segment) - position.offsetMm : position.offsetMm;
    const value = onSegment.child('Offset');
    const isSameOffset = Math.abs((lengthMm(value) ?? NaN) - offset) <= EPSILON;
    if (isSameOffset && !flipAnchor && onSegment.ref('ReferencedSegment') === position.segment) return location;
    if (value && !at.node) {
      if (!isSameOffset) setLength(tx, value, offset);
      tx.set(onSegment, 'Anchor', fromEnd ? 'FromEndNode' : 'FromStartNode');
      tx.link(onSegment, 'ReferencedSegment', position.segment);
      return location;
    }
  }
  if (at.node && location.is('NodeLocation')) {
    tx.link(location, 'ReferencedNode', at.node);
    return location;
  }
  const { className, values } = locationDraft(tx, location.name, at, fromEnd);
  const own = { Offset: undefined, Anchor: undefined, ReferencedSegment: undefined, ReferencedNode: undefined };
  return tx.replace<V.Location>(location, { className, values: { ...moved(location).values, ...own, ...values } });
}

/** A NodeLocation has no offset to carry a tolerance; the standard's other way to state it is a dimension. */
export function keepToleranceAsDimension(tx: Transaction, location: Vec<V.SegmentLocation>): void {
  const offset = location.child('Offset');
  const tolerance = offset?.child('Tolerance');
  const anchor = endsOf(location.ref('ReferencedSegment')!)[countsFromEnd(location) ? 1 : 0];
  const placements = location.closest('PlacementSpecification');
  if (!offset || !tolerance || !anchor || !placements) return;

  const owner = location.parent!.name;
  const reference = { ...locationDraft(tx, anchor.name, { node: anchor }), copies: '#reference' };
  const value = location.file.schema.classNamed('Dimension')!.fields.has('DimensionValue')
    ? { DimensionValue: copyOf(offset) }
    : {
        ValueComponent: offset.number('ValueComponent'),
        ValueCalculated: true,
        UnitComponent: offset.ref('UnitComponent'),
        Tolerance: copyOf(tolerance),
      };
  const ends = { DimensionAnchor: location, ReferenceAnchor: reference.copies, DefinedLocations: reference };
  tx.add(
    placements,
    'Dimension',
    draft('Dimension', { Identification: `${owner}-${location.name}`, ...ends, ...value }),
  );
  tx.notify(`"${owner}" now lies on a node, so the tolerance of its offset is kept as a dimension.`);
}
