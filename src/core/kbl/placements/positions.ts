// Converts KBL's fractions of a segment into VEC's locations.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import { inMillimetres, millimetresOf } from '../values';

export type KblPosition = { node: Kbl; segment?: undefined } | { node?: undefined; segment: Kbl; offsetMm: number };

/** Files round their numbers, so a position this close to a segment's end counts as being on the node. */
const ON_NODE_MM = 0.005;

/** An absolute location wins over the fraction. Returns nothing if neither gives a position. */
export function positionOn(
  c: Conversion,
  segment: Kbl,
  owner: Kbl,
  fractionField: string,
  absoluteField: string,
): KblPosition | undefined {
  const length = c.cached(segmentLengthOf, segment);
  const fraction = owner.number(fractionField);
  const absolute = millimetresOf(owner.child(absoluteField));
  const offsetMm = absolute ?? (fraction === undefined || length === undefined ? undefined : fraction * length);
  if (offsetMm !== undefined && (offsetMm < -ON_NODE_MM || offsetMm > (length ?? Infinity) + ON_NODE_MM)) {
    c.notes.add(`A location past the end of segment "${segment.peek('Id')}" was put on its node.`);
  }
  const isAtStart = offsetMm === undefined ? fraction === 0 : offsetMm <= ON_NODE_MM;
  const isAtEnd = offsetMm === undefined || length === undefined ? fraction === 1 : offsetMm >= length - ON_NODE_MM;
  const node = isAtStart ? segment.peekRef('Start_node') : isAtEnd ? segment.peekRef('End_node') : undefined;
  return node ? { node } : offsetMm === undefined ? undefined : { segment, offsetMm };
}

export function samePosition(a: KblPosition, b: KblPosition): boolean {
  return a.node || b.node
    ? a.node === b.node
    : a.segment === b.segment && Math.abs(a.offsetMm - b.offsetMm) <= ON_NODE_MM;
}

export function locationAt(
  position: KblPosition,
  values: { Identification: string; PlacedPlacementPoints?: string[]; CustomProperty?: Draft<V.CustomProperty>[] },
  id?: string,
): Draft<V.Location> {
  if (position.node)
    return draft('NodeLocation', { ...values, ReferencedNode: idOf('TopologyNode', position.node) }, id);
  const place = {
    Offset: inMillimetres(position.offsetMm),
    Anchor: 'FromStartNode',
    ReferencedSegment: idOf('TopologySegment', position.segment),
  };
  return draft('SegmentLocation', { ...values, ...place }, id);
}
