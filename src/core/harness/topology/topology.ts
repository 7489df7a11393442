import { memoByElement } from '../../cache';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { curveLengthMm } from './curves';
import { canonicalNode, matchedNodes } from './matching-points';

export type Topology = Vec<V.TopologySpecification>;
export type Node = Vec<V.TopologyNode>;
export type Segment = Vec<V.TopologySegment>;

/** Lengths closer than this, in mm, are the same. */
export const EPSILON = 1e-6;

type Ends = [start: Node | undefined, end: Node | undefined];

/** The nodes that the segment itself names. They differ from `endsOf` only at a matching point. */
export const statedEndsOf = (segment: Segment): Ends => [
  segment.ref('StartNode')?.as('TopologyNode'),
  segment.ref('EndNode')?.as('TopologyNode'),
];

/** At a matching point this gives the canonical node, so segments that meet always share a node. */
export const endsOf = memoByElement((segment: Segment): Ends => {
  const [start, end] = statedEndsOf(segment);
  return [start && canonicalNode(start), end && canonicalNode(end)];
});

export function otherEnd(segment: Segment, node: Node): Node | undefined {
  const [start, end] = endsOf(segment);
  return start === node || (end !== node && start === canonicalNode(node)) ? end : start;
}

export const segmentsAt = memoByElement((node: Node): Segment[] =>
  unique(
    matchedNodes(node).flatMap((each) => [
      ...each.usedBy('TopologySegment', 'StartNode'),
      ...each.usedBy('TopologySegment', 'EndNode'),
    ]),
  ).sort((a, b) => a.row - b.row),
);

export const nodeLocationsAt = (node: Node): Vec<V.NodeLocation>[] =>
  matchedNodes(node).flatMap((each) => each.usedBy('NodeLocation', 'ReferencedNode'));

export function segmentBetween(a: Node, b: Node): Segment | undefined {
  const between = segmentsAt(a).filter((segment) => otherEnd(segment, a) === canonicalNode(b));
  return between.sort((x, y) => extentOf(x) - extentOf(y))[0];
}

export function topologyOf(element: Node | Segment): Topology {
  return element.parent as Topology;
}

export function classificationOf(length: Vec<V.SegmentLength>): string {
  return length.text('Classification')?.toLowerCase() ?? '';
}

/** The stated length that counts: the Adapted one, or else the Designed one, or else the first. */
export function governingLength(segment: Segment): Vec<V.NumericalValue> | undefined {
  const rank = (length: Vec<V.SegmentLength>): number => ['designed', 'adapted'].indexOf(classificationOf(length));
  const lengths = segment.children('LengthInformation').sort((a, b) => rank(b) - rank(a));
  return lengths[0]?.child('Length');
}

/** A stated length that cannot be read is unknown, because falling back on another length would give a wrong figure. */
export const segmentLengthMm = memoByElement((segment: Segment): number | undefined => {
  const stated = governingLength(segment);
  return stated ? lengthMm(stated) : curveLengthMm(segment);
});

/** The length to draw and route with. Unlike the true length, it is always known and positive. */
export function extentOf(segment: Segment): number {
  const length = segmentLengthMm(segment);
  return length === undefined ? 100 : Math.max(length, EPSILON);
}
