import { copyOf, draft, movedDraft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import {
  statedNodeOf,
  positionAt,
  countsFromEnd,
  positionOf,
  positionOn,
  type Position,
} from '../../harness/topology/positions';
import { statedEndsOf, EPSILON, extentOf } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { lengthDraft, setLength } from '../values';

type Location = Vec<V.Location>;

const normalised = (position: Position): Position =>
  position.node ? position : positionOn(position.segment, position.offsetMm);

export function locationDraft(tx: Transaction, name: string, position: Position, fromEnd = false): Draft<V.Location> {
  const at = normalised(position);
  if (at.node) return draft('NodeLocation', { Identification: name, ReferencedNode: statedNodeOf(at) });
  return draft('SegmentLocation', {
    Identification: name,
    Offset: lengthDraft(tx, at.segment.file, fromEnd ? extentOf(at.segment) - at.offsetMm : at.offsetMm),
    Anchor: fromEnd ? 'FromEndNode' : 'FromStartNode',
    ReferencedSegment: at.segment,
  });
}

/**
 * Points a location at a position, and returns its new element. The id stays, for the dimensions that refer to it. A
 * location that already states the position is left as it is, even if faulty; a rewritten one follows the standard.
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
    if (positionOf(location)?.node !== at.node) tx.link(location, 'ReferencedNode', statedNodeOf(at));
    return location;
  }
  const { className, values } = locationDraft(tx, location.name, at, fromEnd);
  const cleared = { Offset: undefined, Anchor: undefined, ReferencedSegment: undefined, ReferencedNode: undefined };
  return tx.replace<V.Location>(location, {
    className,
    values: { ...movedDraft(location).values, ...cleared, ...values },
  });
}

/**
 * Call this before a location moves onto a node. A NodeLocation has no offset to carry a tolerance, so a dimension
 * takes it over.
 */
export function keepToleranceAsDimension(tx: Transaction, location: Vec<V.SegmentLocation>): void {
  const offset = location.child('Offset');
  const tolerance = offset?.child('Tolerance');
  const anchor = statedEndsOf(location.ref('ReferencedSegment')!)[countsFromEnd(location) ? 1 : 0];
  const placements = location.closest('PlacementSpecification');
  if (!offset || !tolerance || !anchor || !placements) return;

  const owner = location.parent!.name;
  const reference = { ...locationDraft(tx, anchor.name, positionAt(anchor)), copies: '#reference' };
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
