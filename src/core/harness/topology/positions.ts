import { clamp } from '../../geometry/vector';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { canonicalNode } from './matching-points';
import { statedEndsOf, endsOf, EPSILON, extentOf, segmentLengthMm, type Node, type Segment } from './topology';

export interface SegmentPosition {
  node?: undefined;
  segment: Segment;
  /** The distance from the segment's start node. */
  offsetMm: number;
}

export interface NodePosition {
  /** At a matching point, this is the canonical node. */
  node: Node;
  /** The node that was named, if that is another one of the matching point. */
  statedNode?: Node;
  segment?: undefined;
}

/** A point on the topology, independent of how a VEC Location expresses it. */
export type Position = NodePosition | SegmentPosition;

export function positionAt(statedNode: Node): NodePosition {
  const node = canonicalNode(statedNode);
  return node === statedNode ? { node } : { node, statedNode };
}

export const statedNodeOf = ({ node, statedNode }: NodePosition): Node => statedNode ?? node;

/** An offset at or beyond an end of the segment gives that end's node. */
export function positionOn(segment: Segment, offsetMm: number): Position {
  const [start, end] = endsOf(segment);
  if (start && offsetMm <= EPSILON) return positionAt(statedEndsOf(segment)[0]!);
  if (end && offsetMm >= (segmentLengthMm(segment) ?? Infinity) - EPSILON) return positionAt(statedEndsOf(segment)[1]!);
  return { segment, offsetMm };
}

export function countsFromEnd(location: Vec<V.Location>): boolean {
  return location.as('SegmentLocation')?.text('Anchor') === 'FromEndNode';
}

/** The offset is not clamped, so it may lie on or beyond an end of the segment. */
export function offsetFromStart(location: Vec<V.SegmentLocation>, segment: Segment): number | undefined {
  const offset = lengthMm(location.child('Offset'));
  return offset !== undefined && countsFromEnd(location) ? extentOf(segment) - offset : offset;
}

export function positionOf(location: Vec<unknown> | undefined): Position | undefined {
  const node = location?.as('NodeLocation')?.ref('ReferencedNode')?.as('TopologyNode');
  if (node) return positionAt(node);
  const onSegment = location?.as('SegmentLocation');
  const segment = onSegment?.ref('ReferencedSegment')?.as('TopologySegment');
  if (!onSegment || !segment) return undefined;
  const offset = offsetFromStart(onSegment, segment);
  return offset === undefined ? undefined : positionOn(segment, offset);
}

export function samePosition(a: Position, b: Position): boolean {
  if (a.node || b.node) return a.node === b.node;
  return a.segment === b.segment && Math.abs(a.offsetMm - b.offsetMm) <= EPSILON;
}

/** The position's offset, or undefined if it is not on the segment. `atEnd` decides if both ends are the same node. */
export function offsetOn(segment: Segment, position: Position, atEnd = false): number | undefined {
  if (!position.node) return position.segment === segment ? clamp(position.offsetMm, 0, extentOf(segment)) : undefined;
  const [start, end] = endsOf(segment);
  if (position.node === end && (atEnd || start !== end)) return extentOf(segment);
  return position.node === start ? 0 : undefined;
}

export function elementAt(position: Position): Node | Segment {
  return position.node ? statedNodeOf(position) : position.segment;
}
