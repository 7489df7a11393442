// How a topology hangs together: its separate pieces, and its loops.
import { memoByFile } from '../../cache';
import { present } from '../../lists';
import type { VecFile } from '../../model/vec';
import { endsOf, otherEnd, segmentsAt, type Node, type Segment, type Topology } from './topology';
import type { Walk } from './walks';

export interface Island {
  nodes: Node[];
  segments: Segment[];
}

/** The pieces that no segment joins, the one with most segments first. */
export function islandsOf(topology: Topology): Island[] {
  const seen = new Set<Node>();
  const islands = topology.children('TopologyNode').flatMap((first) => {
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

/** The segments that are in no loop: Tarjan's bridges, without recursion. */
const bridgesIn = memoByFile((file: VecFile): Set<Segment> => {
  const bridges = new Set<Segment>();
  const order = new Map<Node, number>();
  const enter = (node: Node, by?: Segment) => {
    order.set(node, order.size);
    return { node, by, low: order.size - 1, left: segmentsAt(node).filter((each) => each !== by) };
  };
  for (const root of file.all('TopologyNode')) {
    const stack = order.has(root) ? [] : [enter(root)];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const segment = top.left.pop();
      if (segment) {
        const next = otherEnd(segment, top.node);
        if (next && order.has(next)) top.low = Math.min(top.low, order.get(next)!);
        else if (next) stack.push(enter(next, segment));
        continue;
      }
      stack.pop();
      const above = stack.at(-1);
      if (above && top.low === order.get(top.node)) bridges.add(top.by!);
      if (above) above.low = Math.min(above.low, top.low);
    }
  }
  return bridges;
});

/** Whether no other way leads between its ends without turning back. */
export function isOnlyWay({ steps }: Walk): boolean {
  return steps.every(({ segment }) => bridgesIn(segment.file).has(segment));
}
