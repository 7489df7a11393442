import { memoByElement } from '../../cache';
import { present, unique } from '../../lists';
import { ofClass } from '../../model/vec';
import { canonicalNode } from '../topology/matching-points';
import { positionOf } from '../topology/positions';
import { nodeLocationsAt, segmentBetween, segmentsAt, type Node, type Segment } from '../topology/topology';
import { partOf, placementsOf, spliceRoleOf, type Part } from './parts';

const partsOn = memoByElement((node: Node): Part[] => {
  const locations = [
    ...nodeLocationsAt(node),
    ...segmentsAt(node).flatMap((segment) => segment.usedBy('SegmentLocation', 'ReferencedSegment')),
  ].filter((location) => positionOf(location)?.node === canonicalNode(node));
  const roles = locations.flatMap((location) => location.parent?.as('OnPointPlacement')?.refs('PlacedElement') ?? []);
  return unique(present(roles.map(partOf)));
});

export const partsOnNode = (node: Node): Part[] => [...partsOn(node)];

/** The splice that is placed on both ends of the segment, and so has it as its body. */
export function splicePartWithBody(segment: Segment): Part | undefined {
  const start = segment.ref('StartNode');
  return start && partsOn(start).find((part) => spliceRoleOf(part) && bodyBetween(nodesUnder(part)) === segment);
}

/** The nodes that the part's OnPoint placement lies on. */
export function nodesUnder(part: Part): Node[] {
  const [placement] = ofClass(placementsOf(part), 'OnPointPlacement');
  return unique(present(placement?.children('Location').map((location) => positionOf(location)?.node) ?? []));
}

export const bodyBetween = ([a, b, third]: readonly Node[]): Segment | undefined =>
  a && b && !third ? segmentBetween(a, b) : undefined;
