// Orders a graph as a formboard does: a trunk, and straight branches off it, each with branches of its own.
import { minBy, pushTo } from '../../lists';

export interface GraphLink {
  a: number;
  b: number;
  length: number;
}

/**
 * Vertices are numbered depth first, so the subtree of a vertex is the range up to its `end`. Vertex 0 starts the
 * trunk.
 */
export interface SpanningTree {
  /** The graph's own number for each vertex. */
  vertices: number[];
  parent: number[];
  /** The length of the link to the parent. */
  length: number[];
  end: number[];
  /** Whether the link to the vertex continues its parent's link in a straight line. */
  straight: boolean[];
  /** The links that close loops, between this tree's vertex numbers, with their place in the graph's list. */
  loops: (GraphLink & { link: number })[];
}

/** The ends of a link that closes a loop may be at most this share of its length apart, so that it visibly bows. */
export const LOOP_SLACK = 0.9;

/** One tree for each connected component. The longest link of each loop is left out, as it has most slack to bend. */
export function spanningTrees(vertexCount: number, links: readonly GraphLink[]): SpanningTree[] {
  const group = Array.from({ length: vertexCount }, (_, i) => i);
  const groupOf = (vertex: number): number => {
    while (group[vertex] !== vertex) vertex = group[vertex] = group[group[vertex]!]!;
    return vertex;
  };
  const neighbours = new Map<number, { to: number; link: number }[]>();
  const closing: number[] = [];
  for (const link of [...links.keys()].sort((x, y) => links[x]!.length - links[y]!.length)) {
    const { a, b } = links[link]!;
    if (groupOf(a) === groupOf(b)) closing.push(link);
    else {
      group[groupOf(a)] = groupOf(b);
      pushTo(neighbours, a, { to: b, link });
      pushTo(neighbours, b, { to: a, link });
    }
  }

  /** Depth first from `root`, taking each vertex's children in the order of `rank`. */
  const walk = (root: number, rank: (vertex: number) => number = () => 0) => {
    const order: { vertex: number; parent: number; link: number; length: number; depth: number }[] = [];
    const stack = [{ vertex: root, parent: -1, link: -1, length: 0, depth: 0 }];
    for (let item = stack.pop(); item; item = stack.pop()) {
      const { vertex, parent, depth } = item;
      const self = order.push(item) - 1;
      const onward = (neighbours.get(vertex) ?? []).filter(({ to }) => to !== order[parent]?.vertex);
      for (const { to, link } of onward.sort((x, y) => rank(x.to) - rank(y.to))) {
        const { length } = links[link]!;
        stack.push({ vertex: to, parent: self, link, length, depth: depth + length });
      }
    }
    return order;
  };

  const roots = group.filter((_, vertex) => groupOf(vertex) === vertex).map(groupOf);
  return roots.map((any) => {
    // The vertex farthest from any other ends a longest path.
    const root = minBy(walk(any), ({ depth }) => -depth)!.vertex;
    const reach = new Map<number, number>();
    const fromRoot = walk(root);
    for (const { vertex, parent, depth } of [...fromRoot].reverse()) {
      const farthest = Math.max(reach.get(vertex) ?? 0, depth);
      reach.set(vertex, farthest);
      if (parent >= 0)
        reach.set(fromRoot[parent]!.vertex, Math.max(reach.get(fromRoot[parent]!.vertex) ?? 0, farthest));
    }
    const order = walk(root, (vertex) => reach.get(vertex)!);
    const end = order.map((_, i) => i + 1);
    for (let i = order.length - 1; i > 0; i--) end[order[i]!.parent] = Math.max(end[order[i]!.parent]!, end[i]!);
    const numbers = new Map(order.map(({ vertex }, i) => [vertex, i]));
    const loops = closing.flatMap((link) => {
      const { a, b, length } = links[link]!;
      return numbers.has(a) ? { a: numbers.get(a)!, b: numbers.get(b)!, length, link } : [];
    });
    const straight = order.map(({ parent }, i) => parent === i - 1);
    for (const loop of [...loops]) {
      const around: number[] = [];
      for (let [a, b] = [loop.a, loop.b]; a !== b;) {
        around.push(Math.max(a, b));
        if (a > b) a = order[a]!.parent;
        else b = order[b]!.parent;
      }
      if (around.reduce((total, vertex) => total + order[vertex]!.length, 0) <= LOOP_SLACK * loop.length) continue;
      // The loop's other links must bend towards each other. A single one becomes a bow itself.
      if (around.length > 1) for (const vertex of around) straight[vertex] = vertex === 1;
      else {
        const parallel = order[around[0]!]!;
        if (!loops.some(({ link }) => link === parallel.link)) {
          const { a, b, length } = links[parallel.link]!;
          loops.push({ a: numbers.get(a)!, b: numbers.get(b)!, length, link: parallel.link });
        }
        parallel.length = LOOP_SLACK * Math.min(parallel.length, loop.length);
      }
    }
    const column = <K extends keyof (typeof order)[number]>(key: K): number[] => order.map((item) => item[key]);
    return { vertices: column('vertex'), parent: column('parent'), length: column('length'), end, straight, loops };
  });
}
