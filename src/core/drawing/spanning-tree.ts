// Orders a graph as a formboard does: a trunk, and straight branches off it, each with branches of its own.
import { minBy, pushTo } from '../lists';

export interface Link {
  a: number;
  b: number;
  length: number;
}

/** Vertices are numbered depth first, so a vertex and all that hangs on it are the range up to `end`. Vertex 0 starts the trunk. */
export interface Tree {
  /** The graph's own number for each vertex. */
  vertices: number[];
  parent: number[];
  /** To the parent. */
  length: number[];
  end: number[];
  /** Whether it goes straight on from its parent. */
  straight: boolean[];
  /** The links that close loops, between this tree's vertex numbers, with their place in the graph's list. */
  loops: (Link & { link: number })[];
}

/** A loop's link needs its ends this much nearer than its length, to bow visibly clear of the rest. */
export const SLACK = 0.9;

/** One tree for each connected piece. In each loop the longest link is the one left out, as it has most slack to bend. */
export function spanningTrees(vertexCount: number, links: readonly Link[]): Tree[] {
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
    const survey = walk(root);
    for (const { vertex, parent, depth } of [...survey].reverse()) {
      const farthest = Math.max(reach.get(vertex) ?? 0, depth);
      reach.set(vertex, farthest);
      if (parent >= 0) reach.set(survey[parent]!.vertex, Math.max(reach.get(survey[parent]!.vertex) ?? 0, farthest));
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
      if (around.reduce((total, vertex) => total + order[vertex]!.length, 0) <= SLACK * loop.length) continue;
      // The loop's other links must bend towards each other. A single one becomes a bow itself.
      if (around.length > 1) for (const vertex of around) straight[vertex] = vertex === 1;
      else {
        const twin = order[around[0]!]!;
        if (!loops.some(({ link }) => link === twin.link)) {
          const { a, b, length } = links[twin.link]!;
          loops.push({ a: numbers.get(a)!, b: numbers.get(b)!, length, link: twin.link });
        }
        twin.length = SLACK * Math.min(twin.length, loop.length);
      }
    }
    const column = <K extends keyof (typeof order)[number]>(key: K): number[] => order.map((item) => item[key]);
    return { vertices: column('vertex'), parent: column('parent'), length: column('length'), end, straight, loops };
  });
}
