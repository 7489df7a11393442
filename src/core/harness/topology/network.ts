// Shortest walks between nodes, for routing thousands of wires at once. Unlike `shortestWalk` in `router.ts`, this
// takes no options, so wires can share a search. It leaves dead ends out of each search, and caches the result for each
// start.
import { memoByFile } from '../../cache';
import { getOrCreate } from '../../lists';
import type { VecFile } from '../../model/vec';
import { findShortestPaths, type SearchPath } from '../../shortest-paths';
import { endsOf, extentOf, type Node, type Segment } from './topology';
import type { WalkStep, Walk } from './walks';

/** One direction of a segment, between two node numbers. */
interface Edge {
  from: number;
  to: number;
  /** The index in `Network.segments`. */
  segmentNumber: number;
  step: WalkStep;
  stepBack: WalkStep;
}

/** For each node number, the edge that leads into that node. */
type EdgeTree = (Edge | undefined)[];

interface EdgePath extends SearchPath {
  node: number;
  lastEdge: Edge | undefined;
}

/** The part of the cache that depends on the segments' lengths. */
interface Distances {
  lengths: number[];
  /** The shortest walks from each node that a search has started from. */
  trees: Map<number, EdgeTree>;
}

/** How the nodes are connected. It holds no lengths, so that it stays cached when a length is edited. */
class Network {
  readonly segments: Segment[] = [];
  private readonly nodeNumbers: Map<Node, number>;
  private readonly edges: Edge[][];
  /** For each node in a dead end, the edge that leads into it from the rest of the harness. */
  private readonly deadEnds: EdgeTree;
  /** Scratch space for a search: the lowest cost at which each node has been queued. */
  private readonly lowestCosts: Float64Array;

  constructor(file: VecFile) {
    const nodes = file.all('TopologyNode');
    this.nodeNumbers = new Map(nodes.map((node, i) => [node, i]));
    this.edges = nodes.map(() => []);
    for (const segment of file.all('TopologySegment')) {
      const [from, to] = endsOf(segment).map((end) => end && this.nodeNumbers.get(end));
      if (from === undefined || to === undefined || from === to) continue;
      const segmentNumber = this.segments.push(segment) - 1;
      const forward = { segment, forward: true };
      const backward = { segment, forward: false };
      this.edges[from]!.push({ from, to, segmentNumber, step: forward, stepBack: backward });
      this.edges[to]!.push({ from: to, to: from, segmentNumber, step: backward, stepBack: forward });
    }
    this.deadEnds = nodes.map(() => undefined);
    this.lowestCosts = new Float64Array(nodes.length);
    this.findDeadEnds();
  }

  /** A harness is mostly dead ends, and a shortest walk enters only the two that it ends in. */
  private findDeadEnds(): void {
    const degrees = this.edges.map((edges) => edges.length);
    const tips = degrees.flatMap((degree, node) => (degree === 1 ? node : []));
    for (const tip of tips) {
      const out = degrees[tip] === 1 ? this.edges[tip]!.find(({ to }) => !this.deadEnds[to]) : undefined;
      if (!out) continue;
      this.deadEnds[tip] = this.edges[out.to]!.find(({ to }) => to === tip);
      if (--degrees[out.to]! === 1) tips.push(out.to);
    }
  }

  /** The shortest walks from the root to all nodes outside the dead ends. */
  private treeFrom(root: number, { lengths, trees }: Distances): EdgeTree {
    return getOrCreate(trees, root, () => {
      const tree: EdgeTree = new Array<undefined>(this.edges.length).fill(undefined);
      const lowestCosts = this.lowestCosts.fill(Infinity);
      lowestCosts[root] = 0;
      findShortestPaths<EdgePath>({
        starts: [{ node: root, cost: 0, passed: 0, lastEdge: undefined }],
        isCheapest: ({ node, cost }) => cost <= lowestCosts[node]!,
        extend: (path, add) => {
          tree[path.node] = path.lastEdge;
          for (const edge of this.edges[path.node]!) {
            if (this.deadEnds[edge.to]) continue;
            const cost = path.cost + lengths[edge.segmentNumber]!;
            // Of two equally short walks to a node, the one that is found first stays.
            if (lowestCosts[edge.to]! <= cost) continue;
            lowestCosts[edge.to] = cost;
            add({ node: edge.to, cost, passed: 0, lastEdge: edge });
          }
        },
      });
      return tree;
    });
  }

  /** A walk leaves the dead end that it starts in, crosses the loops, and enters the dead end of its goal. */
  walk(from: Node, to: Node): Walk | undefined {
    const [start, goal] = [this.nodeNumbers.get(from)!, this.nodeNumbers.get(to)!];
    const [leaving, entering] = [edgesTo(start, this.deadEnds), edgesTo(goal, this.deadEnds)];
    const [first, last] = [leaving.at(-1)?.from ?? start, entering.at(-1)?.from ?? goal];
    // Where both ends lie in one dead end, the walk does not need the edges that they share.
    while (leaving.length > 0 && leaving.at(-1) === entering.at(-1)) {
      leaving.pop();
      entering.pop();
    }
    const tree = first === last ? [] : this.treeFrom(first, distancesOf(from.file));
    if (first !== last && !tree[last]) return undefined;
    const onward = entering.concat(edgesTo(last, tree)).reverse();
    const steps = leaving.map(({ stepBack }) => stepBack).concat(onward.map(({ step }) => step));
    return { from: { node: from }, to: { node: to }, steps };
  }
}

/** The edges that lead from the tree's root to the node, the last one first. */
function edgesTo(node: number, tree: EdgeTree): Edge[] {
  const edges: Edge[] = [];
  for (let edge = tree[node]; edge; edge = tree[edge.from]) edges.push(edge);
  return edges;
}

const networkOf = memoByFile((file: VecFile) => new Network(file));
const distancesOf = memoByFile((file: VecFile): Distances => ({
  lengths: networkOf(file).segments.map(extentOf),
  trees: new Map(),
}));

/** The first call after an edit of the topology reads the whole topology, so plan all walks before writing any. */
export function walkBetweenNodes(from: Node, to: Node): Walk | undefined {
  return networkOf(from.file).walk(from, to);
}
