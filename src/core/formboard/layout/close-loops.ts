// Places the vertices of a graph whose links each want a given vector. In a tree they all get it. In a loop the link
// with most slack gives way, and the others do so only if that one cannot reach.
import {
  add,
  clamp,
  dot,
  norm,
  perpendicular,
  rotated,
  scale,
  subtract,
  unit,
  type Vector2,
} from '../../geometry/vector';
import { groupBy, pushTo, sum } from '../../lists';
import { forEachTask, type Task } from '../../task';

export interface DirectedLink {
  a: number;
  b: number;
  /** From `a` to `b`. */
  vector: Vector2;
  /** How far apart its ends can be. */
  reach: number;
  slack: number;
}

export interface PlacedGraph {
  /** Each connected component has its first vertex at the origin. */
  points: Vector2[];
  components: number[][];
  /** The links around each loop. */
  loops: number[][];
}

/** A link of the spanning tree, with the sign that makes its vector point the way that it is walked. */
type TreeStep = [link: number, sign: number];

interface Loop {
  closing: number;
  /** The way through the tree between the closing link's ends. */
  way: TreeStep[];
}

const TOLERANCE_MM = 1e-7;
const [MAX_TURN, MAX_TURN_AT_ONCE] = [Math.PI / 4, 0.1];
/** A full step may turn too far, and leave a closing link slack that should be straight. */
const DAMPING = 0.7;
const PASSES = 200;

function disjointSets(count: number) {
  const parents = Array.from({ length: count }, (_, i) => i);
  const find = (item: number): number => {
    while (parents[item] !== item) item = parents[item] = parents[parents[item]!]!;
    return item;
  };
  return { find, join: (a: number, b: number): void => void (parents[find(a)] = find(b)) };
}

/** The spanning trees of the links with least slack. Each component lists parents before their children. */
function forestOf(vertexCount: number, links: readonly DirectedLink[]) {
  const sets = disjointSets(vertexCount);
  const onward = new Map<number, { to: number; step: TreeStep }[]>();
  const closing: number[] = [];
  for (const link of [...links.keys()].sort((x, y) => links[x]!.slack - links[y]!.slack || x - y)) {
    const { a, b } = links[link]!;
    if (sets.find(a) === sets.find(b)) closing.push(link);
    else {
      sets.join(a, b);
      pushTo(onward, a, { to: b, step: [link, 1] });
      pushTo(onward, b, { to: a, step: [link, -1] });
    }
  }
  const stems = new Map<number, { parent: number; depth: number; step: TreeStep }>();
  const depthOf = (vertex: number): number => stems.get(vertex)?.depth ?? 0;
  const components: number[][] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (stems.has(root)) continue;
    const vertices = [root];
    for (const parent of vertices)
      for (const { to, step } of onward.get(parent) ?? []) {
        if (to === stems.get(parent)?.parent) continue;
        stems.set(to, { parent, depth: depthOf(parent) + 1, step });
        vertices.push(to);
      }
    components.push(vertices);
  }
  const loops = closing.map((link): Loop => {
    const way: TreeStep[] = [];
    for (let { a, b } = links[link]!; a !== b;) {
      const isFromA = depthOf(a) > depthOf(b);
      const { parent, step } = stems.get(isFromA ? a : b)!;
      way.push([step[0], isFromA ? -step[1] : step[1]]);
      if (isFromA) a = parent;
      else b = parent;
    }
    return { closing: link, way };
  });
  return { components, stems, loops };
}

/** Changes the `vectors` of loops that share links until each closing link reaches. */
function* bringWithinReachTask(loops: readonly Loop[], links: readonly DirectedLink[], vectors: Vector2[]): Task {
  const gapOf = ({ way }: Loop): Vector2 =>
    way.reduce<Vector2>((gap, [link, sign]) => add(gap, scale(vectors[link]!, sign)), [0, 0]);
  const shortfallOf = (loop: Loop): number => norm(gapOf(loop)) - links[loop.closing]!.reach;
  const turns = new Map<number, number>();

  /** One step of Newton's method towards the smallest turns that make up the shortfall. */
  function turnTowardsEachOther(loop: Loop): void {
    const [direction, shortfall] = [unit(gapOf(loop)), shortfallOf(loop)];
    const levers = loop.way.map(([link, sign]) => sign * dot(direction, perpendicular(vectors[link]!)));
    const total = sum(levers.map((lever) => lever * lever));
    if (shortfall <= TOLERANCE_MM || total < 1e-9) return;
    const rate = Math.min((DAMPING * shortfall) / total, MAX_TURN_AT_ONCE / Math.sqrt(total));
    loop.way.forEach(([link], i) => {
      turns.set(link, clamp((turns.get(link) ?? 0) - rate * levers[i]!, -MAX_TURN, MAX_TURN));
      vectors[link] = rotated(links[link]!.vector, turns.get(link)!);
    });
  }

  let short: Loop[] = [];
  for (let pass = 0; pass <= PASSES; pass++) {
    yield* forEachTask(short, turnTowardsEachOther);
    short = loops.filter((loop) => shortfallOf(loop) > TOLERANCE_MM);
    if (short.length === 0) return;
    yield;
  }
  // Where turning is not enough, the links' ends move together. One factor for all cannot reopen a neighbouring loop.
  const factor = short.reduce((least, loop) => Math.min(least, links[loop.closing]!.reach / norm(gapOf(loop))), 1);
  for (const link of new Set(loops.flatMap(({ way }) => way.map(([each]) => each))))
    vectors[link] = scale(vectors[link]!, factor);
}

export function* closeLoopsTask(vertexCount: number, links: readonly DirectedLink[]): Task<PlacedGraph> {
  const { components, stems, loops } = forestOf(vertexCount, links);
  const vectors = links.map(({ vector }) => vector);
  const bounded = loops.filter(({ closing }) => links[closing]!.reach < Infinity);
  const meshes = disjointSets(links.length);
  for (const { closing, way } of bounded) for (const [link] of way) meshes.join(link, closing);
  for (const mesh of groupBy(bounded, ({ closing }) => meshes.find(closing)).values())
    yield* bringWithinReachTask(mesh, links, vectors);

  const points = Array.from({ length: vertexCount }, (): Vector2 => [0, 0]);
  for (const [vertex, { parent, step }] of stems)
    points[vertex] = (step[1] > 0 ? add : subtract)(points[parent]!, vectors[step[0]]!);
  return { points, components, loops: loops.map(({ closing, way }) => [closing, ...way.map(([link]) => link)]) };
}
