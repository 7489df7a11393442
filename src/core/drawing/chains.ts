// A chain runs from one branch point or end to the next. The flat layout draws it as one line, so adding a node to a
// segment changes nothing in the drawing.
import { perRevision } from '../harness/per-revision';
import { endsOf, extentOf, segmentsAt, type Node, type Topology } from '../harness/topology';
import { exitOf, stepFrom, type Step } from '../harness/walks';
import { sum, unique } from '../lists';
import { tidy } from '../model/units';
import { compareNames } from '../wording';

export interface Chain {
  from: Node;
  to: Node;
  steps: Step[];
  lengthMm: number;
}

const lastOrders = new WeakMap<Topology, Set<Node>>();

/** Sorting starts from the last order, which an edit leaves nearly right. */
function nodesById(topology: Topology): Node[] {
  const own = new Set(topology.children('TopologyNode'));
  const kept = [...(lastOrders.get(topology) ?? [])].filter((node) => own.has(node));
  const nodes = unique([...kept, ...own]).sort((a, b) => compareNames(a.id, b.id) || a.row - b.row);
  lastOrders.set(topology, new Set(nodes));
  return nodes;
}

/** In an order that depends on ids alone, not on the file's order or its history of edits. */
export const chainsOf = perRevision((topology: Topology): { junctions: Node[]; chains: Chain[] } => {
  const nodes = nodesById(topology);
  const ranks = new Map<Node | undefined, number>(nodes.map((node, i) => [node, i]));
  const stepsFrom = (node: Node): Step[] =>
    segmentsAt(node)
      .filter((segment) => segment.parent === topology && endsOf(segment).every((end) => ranks.has(end)))
      .map((segment) => stepFrom(node, segment));
  const isJunction = (node: Node): boolean => {
    const steps = stepsFrom(node);
    return steps.length !== 2 || steps.some((step) => exitOf(step) === node);
  };

  const junctions = new Set(nodes.filter(isJunction));
  const chains: Chain[] = [];
  const taken = new Set<Step['segment']>();
  const follow = (from: Node): void => {
    for (const first of stepsFrom(from)) {
      if (taken.has(first.segment)) continue;
      const steps = [first];
      let to = exitOf(first)!;
      while (!junctions.has(to)) {
        steps.push(stepsFrom(to).find((step) => step.segment !== steps.at(-1)!.segment)!);
        to = exitOf(steps.at(-1)!)!;
      }
      for (const { segment } of steps) taken.add(segment);
      chains.push({ from, to, steps, lengthMm: tidy(sum(steps.map(({ segment }) => extentOf(segment))), 6) });
    }
  };
  junctions.forEach(follow);
  // What is left are rings with no branch.
  for (const node of nodes) {
    if (junctions.has(node) || stepsFrom(node).every(({ segment }) => taken.has(segment))) continue;
    junctions.add(node);
    follow(node);
  }
  const inOrder = (a: Node, b: Node): number => ranks.get(a)! - ranks.get(b)!;
  chains.sort((a, b) => inOrder(a.from, b.from) || inOrder(a.to, b.to) || a.lengthMm - b.lengthMm);
  return { junctions: [...junctions], chains };
});
