// Lays a graph out flat, each link as long as it says.
import { boundsOf } from '../geometry/bounds';
import { polylineLength, type Polyline } from '../geometry/polyline';
import { add, distance, fromAngle, mix, scale, subtract, unit, type Vector2 } from '../geometry/vector';
import { minBy, pairs, sum } from '../lists';
import { runTask, type Task } from '../task';
import { crowding, type Line } from './crowding';
import { Fan, LARGE } from './fan';
import { spanningTrees, type Link, type Tree } from './spanning-tree';

export interface Formboard {
  points: Vector2[];
  /** For each link, from its `a` to its `b`. */
  lines: Polyline[];
}

const BOW_LEGS = 16;
const linesOf = (line: Polyline): Line[] => pairs(line).map(([a, b]) => [...a, ...b]);

/** An arc of that length from `a` to `b`, to one `side`; straight where they are too far apart for it. */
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

function closeLoops(
  tree: Tree,
  fan: Fan,
  clearance: number,
  previous: (link: number) => Vector2 | undefined,
): Map<number, Polyline> {
  const others = fan.lines();
  const bows = new Map<number, Polyline>();
  for (const { a, b, length, link } of tree.loops) {
    const was = previous(link);
    const cost = (line: Polyline): number =>
      was
        ? distance(subtract(line[BOW_LEGS / 2] ?? line[0]!, mix(line[0]!, line.at(-1)!, 0.5)), was)
        : sum(linesOf(line).flatMap((own) => others.map((other) => crowding(own, other, clearance))));
    const best = minBy(
      [-1, 1].map((side) => bow(fan.point(a), fan.point(b), length, side)),
      cost,
    )!;
    bows.set(link, best);
    others.push(...linesOf(best));
  }
  return bows;
}

function* arrange(tree: Tree, fan: Fan, clearance: number): Task {
  yield* fan.grow();
  if (tree.vertices.length > LARGE) return;
  for (let pass = 0; pass < 3; pass++) fan.relax();
  if (fan.hasCrossing()) {
    fan.comb();
    for (let pass = 0; pass < 4; pass++) fan.relax();
  }
  if (tree.loops.length === 0) return;
  // The other branches make way for the loops.
  const bows = [...closeLoops(tree, fan, clearance, () => undefined).values()].flatMap(linesOf);
  const before = fan.angle.slice();
  fan.relax(bows, (branch) =>
    tree.loops.every(({ a, b }) => [a, b].every((end) => end < branch || end >= tree.end[branch]!)),
  );
  if (!fan.hasCrossing()) return;
  fan.angle.set(before);
  fan.place();
}

/** Takes the directions that the vertices had, if all had one and that still works. */
function resume(tree: Tree, fan: Fan, previous: readonly (Vector2 | undefined)[]): boolean {
  const points = tree.vertices.map((vertex) => previous[vertex]);
  const isLarge = points.length > LARGE;
  const added = [...points.keys()].filter((vertex) => !points[vertex]);
  if (!points[0] || added.length > (isLarge ? 20 : 0)) return false;
  points.slice(1).forEach((point, i) => {
    const from = points[tree.parent[i + 1]!];
    const step = point && from && subtract(point, from);
    fan.angle[i + 1] = step ? Math.atan2(step[1], step[0]) : fan.angle[tree.parent[i + 1]!]!;
  });
  fan.place();
  if (isLarge) {
    fan.relax([], (branch) => added.includes(branch));
    return true;
  }
  if (!fan.hasCrossing()) return true;
  fan.angle.fill(0);
  return false;
}

export function typicalLength(lengths: readonly number[]): number {
  return Math.max([...lengths].sort((a, b) => a - b)[lengths.length >> 1] ?? 100, 1);
}

/** What an earlier drawing of nearly the same graph had, so that an edit does not rearrange it. */
export interface Earlier {
  points: readonly (Vector2 | undefined)[];
  /** For each link, from the middle of its chord to the middle of its line. */
  bulges: readonly (Vector2 | undefined)[];
}

/** Lengthens the links that lead from the trunk to further branch points, which lifts those clear of it. */
function lengthenStems(tree: Tree, factor: number): void {
  const pastTrunk = tree.straight.indexOf(false, 1);
  if (pastTrunk < 0 || tree.loops.length > 0) return;
  for (let vertex = pastTrunk; vertex < tree.end.length; vertex++) {
    if (tree.end[vertex]! > vertex + 1) tree.length[vertex]! *= factor;
  }
}

/** In a vehicle, whole harnesses hang on one joint. Its links grow in steps, so that an edit seldom changes them. */
function makeRoom({ end, parent, straight, length }: Tree, clearance: number): void {
  const room = new Float64Array(end.length);
  for (let vertex = 1; vertex < end.length; vertex++) {
    const size = 2 ** Math.floor(Math.log2(end[vertex]! - vertex));
    if (straight[vertex] || size < 64) continue;
    const [joint, reach] = [parent[vertex]!, 0.6 * size ** 0.75 * clearance];
    for (const link of [vertex, joint, ...(straight[joint + 1] ? [joint + 1] : [])])
      room[link] = Math.max(room[link]!, reach);
  }
  for (let vertex = 1; vertex < end.length; vertex++) length[vertex]! += room[vertex]!;
}

export const layOutFlat = (...graph: Parameters<typeof layingOutFlat>): Formboard => runTask(layingOutFlat(...graph));

/** Separate pieces stand below each other, the largest first. */
export function* layingOutFlat(
  vertexCount: number,
  links: readonly Link[],
  earlier?: Earlier,
  stemFactor = 1,
): Task<Formboard> {
  const clearance = typicalLength(links.map((link) => link.length));
  const points: Vector2[] = [];
  const bows = new Map<number, Polyline>();
  let floor: number | undefined;
  for (const tree of spanningTrees(vertexCount, links).sort((a, b) => sum(b.length) - sum(a.length))) {
    yield;
    lengthenStems(tree, stemFactor);
    if (stemFactor > 1 && tree.vertices.length > LARGE) makeRoom(tree, clearance);
    const fan = new Fan(tree, clearance);
    const resumed = !!earlier && resume(tree, fan, earlier.points);
    if (!resumed) yield* arrange(tree, fan, clearance);
    const own = closeLoops(tree, fan, clearance, (link) => (resumed ? earlier.bulges[link] : undefined));
    const { top, bottom } = boundsOf([...tree.vertices.map((_, i) => fan.point(i)), ...[...own.values()].flat()]);
    const shift: Vector2 = resumed
      ? earlier.points[tree.vertices[0]!]!
      : [0, floor === undefined ? 0 : floor + clearance - top];
    floor = Math.max(floor ?? -Infinity, bottom + shift[1]);
    tree.vertices.forEach((vertex, i) => (points[vertex] = add(fan.point(i), shift)));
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
