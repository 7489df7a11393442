// The connected components of a topology, and its loops.
import { memoByFile } from '../../cache';
import { present } from '../../lists';
import type { VecFile } from '../../model/vec';
import { joinedNodes } from './joined-topologies';
import { endsOf, otherEnd, segmentsAt, type Node, type Segment, type Topology } from './topology';
import type { Walk } from './walks';

export interface Island {
  nodes: Node[];
  segments: Segment[];
}

/** The connected components of the topology and those joined to it, the one with the most segments first. */
export function islandsOf(topology: Topology): Island[] {
  const seen = new Set<Node>();
  const islands = joinedNodes(topology).flatMap((first) => {
    if (seen.has(first)) return [];
    const nodes = new Set([first]);
    for (const node of nodes) {
      seen.add(node);
      for (const next of present(segmentsAt(node).flatMap(endsOf))) nodes.add(next);
    }
    return { nodes: [...nodes], segments: [...new Set([...nodes].flatMap(segmentsAt))] };
  });
  return islands.sort((a, b) => b.segments.length - a.segments.length);
}

/** The segments that are in no loop, found by Tarjan's bridge algorithm with an explicit stack. */
const bridgesIn = memoByFile((file: VecFile): Set<Segment> => {
  const bridges = new Set<Segment>();
  const order = new Map<Node, number>();
  const enter = (node: Node, enteredBy?: Segment) => {
    order.set(node, order.size);
    return { node, enteredBy, low: order.size - 1, unvisited: segmentsAt(node).filter((each) => each !== enteredBy) };
  };
  for (const root of file.all('TopologyNode')) {
    const stack = order.has(root) ? [] : [enter(root)];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const segment = top.unvisited.pop();
      if (segment) {
        const next = otherEnd(segment, top.node);
        const nextOrder = next && order.get(next);
        if (nextOrder !== undefined) top.low = Math.min(top.low, nextOrder);
        else if (next) stack.push(enter(next, segment));
        continue;
      }
      stack.pop();
      const parent = stack.at(-1);
      if (top.enteredBy && top.low === order.get(top.node)) bridges.add(top.enteredBy);
      if (parent) parent.low = Math.min(parent.low, top.low);
    }
  }
  return bridges;
});

/** Whether the walk is the only path between its ends that does not turn back. */
export function isOnlyPath({ steps }: Walk): boolean {
  return steps.every(({ segment }) => bridgesIn(segment.file).has(segment));
}
