// A chain runs from one branch point or end to the next. The flat layout draws it as one line, so adding a node to a
// segment changes nothing in the drawing.
import { memoByElement } from '../../cache';
import { joinedNodes, joinedTopologies } from '../../harness/topology/joined-topologies';
import {
  topologyOf,
  endsOf,
  extentOf,
  segmentsAt,
  type Node,
  type Segment,
  type Topology,
} from '../../harness/topology/topology';
import { exitOf, stepFrom, type WalkStep } from '../../harness/topology/walks';
import { sum } from '../../lists';
import { roundOff } from '../../model/units';
import { compareNames } from '../../wording';

export interface Chain {
  from: Node;
  to: Node;
  steps: WalkStep[];
  lengthMm: number;
}

/** State: each topology's nodes as they were last sorted. */
const lastOrders = new WeakMap<Topology, Set<Node>>();

const MAX_INSERTED = 100;

/** Inserts a few new nodes into the last order instead of sorting again, because comparing ids is slow. */
function nodesById(topology: Topology): Node[] {
  const own = new Set(joinedNodes(topology));
  const surviving = [...(lastOrders.get(topology) ?? [])].filter((node) => own.has(node));
  const order = (a: Node, b: Node): number => compareNames(a.id, b.id) || a.row - b.row;
  const known = lastOrders.get(topology);
  const fresh = [...own].filter((node) => !known?.has(node));
  const nodes = fresh.length > MAX_INSERTED ? [...own].sort(order) : surviving;
  for (const node of fresh.length > MAX_INSERTED ? [] : fresh) {
    let [low, high] = [0, nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order(nodes[middle]!, node) < 0) low = middle + 1;
      else high = middle;
    }
    nodes.splice(low, 0, node);
  }
  lastOrders.set(topology, new Set(nodes));
  return nodes;
}

/** The chains without their lengths, so that the cached result survives a change of length. */
const shapeOf = memoByElement((topology: Topology) => {
  const nodes = nodesById(topology);
  const ranks = new Map<Node | undefined, number>(nodes.map((node, i) => [node, i]));
  const topologies = joinedTopologies(topology);
  const isOwn = (segment: Segment): boolean =>
    topologies.includes(topologyOf(segment)) && endsOf(segment).every((end) => ranks.has(end));
  const stepsByNode = nodes.map((node) =>
    segmentsAt(node)
      // A node that repeats an id is named by the segments of the first, but is none of their ends.
      .filter((segment) => isOwn(segment) && endsOf(segment).includes(node))
      .map((segment) => stepFrom(node, segment)),
  );
  const stepsFrom = (node: Node): WalkStep[] => stepsByNode[ranks.get(node)!]!;
  const isJunction = (node: Node): boolean => {
    const steps = stepsFrom(node);
    return steps.length !== 2 || steps.some((step) => exitOf(step) === node);
  };

  const junctions = new Set(nodes.filter(isJunction));
  const chains: (Omit<Chain, 'lengthMm'> & { rank: number })[] = [];
  const taken = new Set<WalkStep['segment']>();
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
      chains.push({ from, to, steps, rank: ranks.get(from)! * nodes.length + ranks.get(to)! });
    }
  };
  junctions.forEach(follow);
  // The remaining segments form rings without a branch.
  for (const node of nodes) {
    if (junctions.has(node) || stepsFrom(node).every(({ segment }) => taken.has(segment))) continue;
    junctions.add(node);
    follow(node);
  }
  return { junctions: [...junctions], chains: chains.sort((a, b) => a.rank - b.rank) };
});

/** The order depends only on ids, and not on the file's order or its history of edits. */
export const chainsOf = memoByElement((topology: Topology): { junctions: Node[]; chains: Chain[] } => {
  const { junctions, chains } = shapeOf(topology);
  const measured = chains.map(({ from, to, steps, rank }) => {
    return { from, to, steps, rank, lengthMm: roundOff(sum(steps.map(({ segment }) => extentOf(segment))), 6) };
  });
  return { junctions, chains: measured.sort((a, b) => a.rank - b.rank || a.lengthMm - b.lengthMm) };
});
