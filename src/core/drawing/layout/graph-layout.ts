// Lays a graph out in the plane, with each link at its given length.
import { boundsOf } from '../../geometry/bounds';
import { polylineLength, type Polyline } from '../../geometry/polyline';
import { add, distance, fromAngle, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { minBy, pairs, sum } from '../../lists';
import { runTask, type Task } from '../../task';
import { crowding, type StraightLine } from './crowding';
import { spanningTrees, type GraphLink, type SpanningTree } from './spanning-tree';
import { TreeLayout, LARGE_TREE } from './tree-layout';

export interface GraphLayout {
  points: Vector2[];
  /** The line of each link, from its vertex `a` to its vertex `b`. */
  lines: Polyline[];
}

export const BOW_LEGS = 16;
const linesOf = (line: Polyline): StraightLine[] => pairs(line).map(([a, b]) => [...a, ...b]);

/** An arc of that length from `a` to `b`, bulging to one `side`. It is straight if the points are too far apart. */
export function bow(a: Vector2, b: Vector2, length: number, side: number): Polyline {
  const chord = distance(a, b);
  if (chord >= length - 1e-6) return [a, b];
  const leg = length / BOW_LEGS;
  let [low, high] = [0, (2 * Math.PI) / BOW_LEGS];
  for (let i = 0; i < 50; i++) {
    const bend = (low + high) / 2;
    if ((leg * Math.sin((bend * BOW_LEGS) / 2)) / Math.sin(bend / 2) > chord) low = bend;
    else high = bend;
  }
  const [dx, dy] = chord > 0 ? unit(subtract(b, a)) : [1, 0];
  const points = [a];
  for (let i = 0; i < BOW_LEGS - 1; i++) {
    const angle = Math.atan2(dy, dx) + side * low * ((BOW_LEGS - 1) / 2 - i);
    points.push(add(points[i]!, scale(fromAngle(angle), leg)));
  }
  return [...points, b];
}

function closeLoops(tree: SpanningTree, layout: TreeLayout, clearance: number): Map<number, Polyline> {
  const others = layout.lines();
  const bows = new Map<number, Polyline>();
  for (const { a, b, length, link } of tree.loops) {
    const cost = (line: Polyline): number =>
      sum(linesOf(line).flatMap((own) => others.map((other) => crowding(own, other, clearance))));
    const best = minBy(
      [-1, 1].map((side) => bow(layout.point(a), layout.point(b), length, side)),
      cost,
    )!;
    bows.set(link, best);
    others.push(...linesOf(best));
  }
  return bows;
}

function* arrangeTask(tree: SpanningTree, layout: TreeLayout, clearance: number): Task {
  yield* layout.growTask();
  if (tree.vertices.length > LARGE_TREE) return;
  for (let pass = 0; pass < 3; pass++) layout.relax();
  if (layout.hasCrossing()) {
    layout.comb();
    for (let pass = 0; pass < 4; pass++) layout.relax();
  }
  if (tree.loops.length === 0) return;
  // The branches that are in no loop turn away from the loops' arcs.
  const bows = [...closeLoops(tree, layout, clearance).values()].flatMap(linesOf);
  const before = layout.angle.slice();
  layout.relax(bows, (branch) =>
    tree.loops.every(({ a, b }) => [a, b].every((end) => end < branch || end >= tree.end[branch]!)),
  );
  if (!layout.hasCrossing()) return;
  layout.angle.set(before);
  layout.place();
}

export function typicalLength(lengths: readonly number[]): number {
  return Math.max([...lengths].sort((a, b) => a - b)[lengths.length >> 1] ?? 100, 1);
}

/** Lengthens the links that lead from the trunk to further branch points, which lifts those clear of it. */
function lengthenStems(tree: SpanningTree, factor: number): void {
  const pastTrunk = tree.straight.indexOf(false, 1);
  if (pastTrunk < 0 || tree.loops.length > 0) return;
  for (let vertex = pastTrunk; vertex < tree.end.length; vertex++) {
    if (tree.end[vertex]! > vertex + 1) tree.length[vertex]! *= factor;
  }
}

/** Lengthens the links at a joint that carries a whole harness of a vehicle. */
function lengthenCrowdedLinks({ end, parent, straight, length }: SpanningTree, clearance: number): void {
  const extra = new Float64Array(end.length);
  for (let vertex = 1; vertex < end.length; vertex++) {
    const size = 2 ** Math.floor(Math.log2(end[vertex]! - vertex));
    if (straight[vertex] || size < 64) continue;
    const [joint, reach] = [parent[vertex]!, 0.6 * size ** 0.75 * clearance];
    for (const link of [vertex, joint, ...(straight[joint + 1] ? [joint + 1] : [])])
      extra[link] = Math.max(extra[link]!, reach);
  }
  for (let vertex = 1; vertex < end.length; vertex++) length[vertex]! += extra[vertex]!;
}

export const layOutGraph = (...graph: Parameters<typeof layOutGraphTask>): GraphLayout =>
  runTask(layOutGraphTask(...graph));

/** The graph's connected components stand below each other, the largest first. */
export function* layOutGraphTask(vertexCount: number, links: readonly GraphLink[], stemFactor = 1): Task<GraphLayout> {
  const clearance = typicalLength(links.map((link) => link.length));
  const points: Vector2[] = [];
  const bows = new Map<number, Polyline>();
  let floor: number | undefined;
  for (const tree of spanningTrees(vertexCount, links).sort((a, b) => sum(b.length) - sum(a.length))) {
    yield;
    lengthenStems(tree, stemFactor);
    if (stemFactor > 1 && tree.vertices.length > LARGE_TREE) lengthenCrowdedLinks(tree, clearance);
    const layout = new TreeLayout(tree, clearance);
    yield* arrangeTask(tree, layout, clearance);
    const own = closeLoops(tree, layout, clearance);
    const { top, bottom } = boundsOf([...tree.vertices.map((_, i) => layout.point(i)), ...[...own.values()].flat()]);
    const shift: Vector2 = [0, floor === undefined ? 0 : floor + clearance - top];
    floor = Math.max(floor ?? -Infinity, bottom + shift[1]);
    tree.vertices.forEach((vertex, i) => (points[vertex] = add(layout.point(i), shift)));
    for (const [link, line] of own)
      bows.set(
        link,
        line.map((point) => add(point, shift)),
      );
  }
  return { points, lines: links.map(({ a, b }, link) => bows.get(link) ?? [points[a]!, points[b]!]) };
}

export function isToScale(line: Polyline, length: number): boolean {
  return Math.abs(polylineLength(line) - length) <= 0.05;
}
