// Shortest walks between nodes, for many wires at once. `router.ts` knows wishes; this knows only speed.
import TinyQueue from 'tinyqueue';
import { memoByFile } from '../../cache';
import type { VecFile } from '../../model/vec';
import { endsOf, extentOf, type Node, type Segment } from './topology';
import type { Step, Walk } from './walks';

interface Edge {
  from: number;
  to: number;
  /** Of its segment. */
  number: number;
  step: Step;
  back: Step;
}

/** For each node, the edge that leads into it. */
type Tree = (Edge | undefined)[];

interface Measures {
  lengths: number[];
  /** The shortest walks from each node that a search has started from. */
  trees: Map<number, Tree>;
}

/** It knows no length, and so outlasts a change of one. */
class Network {
  readonly segments: Segment[] = [];
  private readonly numbers: Map<Node, number>;
  private readonly edges: Edge[][];
  /** For a node in a dead end: the edge into it from the side of the loops. */
  private readonly stems: Tree;
  private readonly cost: Float64Array;

  constructor(file: VecFile) {
    const nodes = file.all('TopologyNode');
    this.numbers = new Map(nodes.map((node, i) => [node, i]));
    this.edges = nodes.map(() => []);
    for (const segment of file.all('TopologySegment')) {
      const [from, to] = endsOf(segment).map((end) => end && this.numbers.get(end));
      if (from === undefined || to === undefined || from === to) continue;
      const number = this.segments.push(segment) - 1;
      const [step, back] = [
        { segment, forward: true },
        { segment, forward: false },
      ];
      this.edges[from]!.push({ from, to, number, step, back });
      this.edges[to]!.push({ from: to, to: from, number, step: back, back: step });
    }
    this.stems = nodes.map(() => undefined);
    this.cost = new Float64Array(nodes.length);
    this.peel();
  }

  /** A harness is mostly dead ends, and a shortest walk enters only the two that it ends in. */
  private peel(): void {
    const degrees = this.edges.map((edges) => edges.length);
    const tips = degrees.flatMap((degree, node) => (degree === 1 ? node : []));
    for (const tip of tips) {
      const out = degrees[tip] === 1 ? this.edges[tip]!.find(({ to }) => !this.stems[to]) : undefined;
      if (!out) continue;
      this.stems[tip] = this.edges[out.to]!.find(({ to }) => to === tip);
      if (--degrees[out.to]! === 1) tips.push(out.to);
    }
  }

  /** Dijkstra's method, over what is left once the dead ends are gone. */
  private treeFrom(root: number, { lengths, trees }: Measures): Tree {
    const known = trees.get(root);
    if (known) return known;
    const came: Tree = new Array<undefined>(this.edges.length).fill(undefined);
    const cost = this.cost.fill(Infinity);
    cost[root] = 0;
    const queue = new TinyQueue([{ node: root, cost: 0 }], (a, b) => a.cost - b.cost);
    for (let visit = queue.pop(); visit; visit = queue.pop()) {
      if (visit.cost > cost[visit.node]!) continue;
      for (const edge of this.edges[visit.node]!) {
        if (this.stems[edge.to]) continue;
        const total = visit.cost + lengths[edge.number]!;
        if (cost[edge.to]! <= total) continue;
        cost[edge.to] = total;
        came[edge.to] = edge;
        queue.push({ node: edge.to, cost: total });
      }
    }
    trees.set(root, came);
    return came;
  }

  /** The edges that lead to the node, the last first. */
  private trace(node: number, tree: Tree): Edge[] {
    const edges: Edge[] = [];
    for (let edge = tree[node]; edge; edge = tree[edge.from]) edges.push(edge);
    return edges;
  }

  walk(from: Node, to: Node): Walk | undefined {
    const [start, goal] = [this.numbers.get(from)!, this.numbers.get(to)!];
    const [out, into] = [start, goal].map((end) => this.trace(end, this.stems)) as [Edge[], Edge[]];
    const [first, last] = [out.at(-1)?.from ?? start, into.at(-1)?.from ?? goal];
    // Two ends in one dead end share its beginning.
    while (out.length > 0 && out.at(-1) === into.at(-1)) [out, into].forEach((edges) => edges.pop());
    const came = first === last ? [] : this.treeFrom(first, measuresOf(from.file));
    if (first !== last && !came[last]) return undefined;
    const onward = into.concat(this.trace(last, came)).reverse();
    const steps = out.map(({ back }) => back).concat(onward.map(({ step }) => step));
    return { from: { node: from }, to: { node: to }, steps };
  }
}

const networkOf = memoByFile((file: VecFile) => new Network(file));
const measuresOf = memoByFile((file: VecFile): Measures => ({
  lengths: networkOf(file).segments.map(extentOf),
  trees: new Map(),
}));

/** The first call after an edit of the topology reads all of it, so plan all walks before writing any. */
export function walkBetweenNodes(from: Node, to: Node): Walk | undefined {
  return networkOf(from.file).walk(from, to);
}
