import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { canonicalNode } from '../../../core/harness/topology/matching-points';
import { positionOf } from '../../../core/harness/topology/positions';
import { otherEnd, segmentsAt, type Node, type Segment } from '../../../core/harness/topology/topology';
import type { Vec } from '../../../core/model/vec';

export interface BranchStart {
  segment: Segment;
  root?: Node;
}

/** A segment stands for the branch that it begins. An end node, or a part on it, stands for all up to the next fork. */
export function branchStartFor(element: Vec<unknown>): BranchStart | undefined {
  const [selected, part] = [element.as('TopologySegment'), element.as('OccurrenceOrUsage')];
  if (selected) return { segment: selected };
  const end = element.as('TopologyNode') ?? (part && positionOf(pointLocationsOf(part)[0])?.node);
  if (!end || segmentsAt(end).length !== 1) return undefined;
  let segment = segmentsAt(end)[0]!;
  let root = otherEnd(segment, canonicalNode(end));
  while (root && segmentsAt(root).length === 2) {
    const next = segmentsAt(root).find((each) => each !== segment);
    if (!next) break;
    [segment, root] = [next, otherEnd(next, root)];
  }
  return { segment, root };
}
