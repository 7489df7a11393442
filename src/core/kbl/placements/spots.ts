// From KBL's fractions of a segment to VEC's locations.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import { inMillimetres, millimetresOf } from '../values';

export type Spot = { node: Kbl; segment?: undefined } | { node?: undefined; segment: Kbl; offsetMm: number };

/** Files round their figures; this close to a segment's end, in mm, is on its node. */
const ON_NODE = 0.005;

/** An absolute location wins over the fraction. Undefined where neither gives a place. */
export function spotOn(
  c: Conversion,
  segment: Kbl,
  owner: Kbl,
  fractionField: string,
  absoluteField: string,
): Spot | undefined {
  const length = c.once(segmentLengthOf, segment);
  const fraction = owner.number(fractionField);
  const absolute = millimetresOf(owner.child(absoluteField));
  const offsetMm = absolute ?? (fraction === undefined || length === undefined ? undefined : fraction * length);
  if (offsetMm !== undefined && (offsetMm < -ON_NODE || offsetMm > (length ?? Infinity) + ON_NODE)) {
    c.notes.add(`A location past the end of segment "${segment.peek('Id')}" was put on its node.`);
  }
  const isAtStart = offsetMm === undefined ? fraction === 0 : offsetMm <= ON_NODE;
  const isAtEnd = offsetMm === undefined || length === undefined ? fraction === 1 : offsetMm >= length - ON_NODE;
  const node = isAtStart ? segment.peekRef('Start_node') : isAtEnd ? segment.peekRef('End_node') : undefined;
  return node ? { node } : offsetMm === undefined ? undefined : { segment, offsetMm };
}

export function sameSpot(a: Spot, b: Spot): boolean {
  return a.node || b.node ? a.node === b.node : a.segment === b.segment && Math.abs(a.offsetMm - b.offsetMm) <= ON_NODE;
}

export function locationAt(
  spot: Spot,
  values: { Identification: string; PlacedPlacementPoints?: string[]; CustomProperty?: Draft<V.CustomProperty>[] },
  id?: string,
): Draft<V.Location> {
  if (spot.node) return draft('NodeLocation', { ...values, ReferencedNode: idOf('TopologyNode', spot.node) }, id);
  const place = {
    Offset: inMillimetres(spot.offsetMm),
    Anchor: 'FromStartNode',
    ReferencedSegment: idOf('TopologySegment', spot.segment),
  };
  return draft('SegmentLocation', { ...values, ...place }, id);
}
