// Shortest walks between nodes, for many wires at once. `router.ts` knows wishes; this knows only speed.
import TinyQueue from 'tinyqueue';
import type { VecFile } from '../model/file';
import { endsOf, extentOf, type Node } from './topology';
import type { Step, Walk } from './walks';

interface Edge {
  from: number;
  to: number;
  lengthMm: number;
  step: Step;
}

class Network {
  private readonly numbers: Map<Node, number>;
  private readonly edges: Edge[][];
  /** For a node in a dead end: the edge into it from the side of the loops. */
  private readonly stems: (Edge | undefined)[];
  private readonly cost: Float64Array;
  private readonly came: Edge[] = [];
  /** Hold the number of the last search that reached, or opened, each node. */
  private readonly reached: Int32Array;
  private readonly open: Int32Array;
  private search = 0;

  constructor(file: VecFile) {
    const nodes = file.all('TopologyNode');
    this.numbers = new Map(nodes.map((node, i) => [node, i]));
    this.edges = nodes.map(() => []);
    for (const segment of file.all('TopologySegment')) {
      const [from, to] = endsOf(segment).map((end) => end && this.numbers.get(end));
      if (from === undefined || to === undefined || from === to) continue;
      const lengthMm = extentOf(segment);
      this.edges[from]!.push({ from, to, lengthMm, step: { segment, forward: true } });
      this.edges[to]!.push({ from: to, to: from, lengthMm, step: { segment, forward: false } });
    }
    this.stems = nodes.map(() => undefined);
    this.cost = new Float64Array(nodes.length);
    [this.reached, this.open] = [new Int32Array(nodes.length), new Int32Array(nodes.length)];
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

  walk(from: Node, to: Node): Walk | undefined {
    const { edges, stems, cost, came, reached, open } = this;
    const [start, goal] = [this.numbers.get(from)!, this.numbers.get(to)!];
    const search = ++this.search;
    for (const end of [start, goal]) for (let at = end; stems[at]; at = stems[at]!.from) open[at] = search;
    [cost[start], reached[start]] = [0, search];
    const queue = new TinyQueue([{ node: start, cost: 0 }], (a, b) => a.cost - b.cost);
    for (let visit = queue.pop(); visit && visit.node !== goal; visit = queue.pop()) {
      if (visit.cost > cost[visit.node]!) continue;
      for (const edge of edges[visit.node]!) {
        const [node, total] = [edge.to, visit.cost + edge.lengthMm];
        if ((stems[node] && open[node] !== search) || (reached[node] === search && cost[node]! <= total)) continue;
        cost[node] = total;
        reached[node] = search;
        came[node] = edge;
        queue.push({ node, cost: total });
      }
    }
    if (reached[goal] !== search) return undefined;
    const steps: Step[] = [];
    for (let at = goal; at !== start; at = came[at]!.from) steps.push(came[at]!.step);
    return { from: { node: from }, to: { node: to }, steps: steps.reverse() };
  }
}

const networkOf = (file: VecFile): Network => new Network(file);

/** The first call after an edit reads the whole topology, so plan all walks before writing any. */
export function walkBetweenNodes(from: Node, to: Node): Walk | undefined {
  return from.file.memo(networkOf).walk(from, to);
}
