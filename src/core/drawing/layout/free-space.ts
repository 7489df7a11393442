// Finds room for a new line among those that are drawn already.
import type { Polyline } from '../../geometry/polyline';
import { add, dot, fromAngle, scale, type Vector2 } from '../../geometry/vector';
import { minBy, pairs, sum } from '../../lists';
import { crowding, type StraightLine } from './crowding';

/** Directions are multiples of 15°. */
const DIRECTIONS = 24;

/** The legs that have a part within `reach` of the point, along both axes. */
function legsNear(lines: Iterable<Polyline>, [x, y]: Vector2, reach: number): StraightLine[] {
  const legs: StraightLine[] = [];
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const a = line[i - 1]!;
      const b = line[i]!;
      if (Math.min(a[0], b[0]) > x + reach || Math.max(a[0], b[0]) < x - reach) continue;
      if (Math.min(a[1], b[1]) > y + reach || Math.max(a[1], b[1]) < y - reach) continue;
      legs.push([a[0], a[1], b[0], b[1]]);
    }
  }
  return legs;
}

/** Makes a function that gives the cost of a line of at most `length` that starts at `from`. */
export function crowdingAround(lines: Iterable<Polyline>, from: Vector2, length: number, clearance: number) {
  const near = legsNear(lines, from, length + clearance);
  return (line: Polyline): number =>
    sum(pairs(line).map(([a, b]) => sum(near.map((other) => crowding([a[0], a[1], b[0], b[1]], other, clearance)))));
}

/** The end of a new straight line from `from`. `taken` are the directions in which other lines leave that point. */
export function freeEnd(
  lines: Iterable<Polyline>,
  from: Vector2,
  taken: readonly Vector2[],
  length: number,
  clearance: number,
): Vector2 {
  const crowdingOf = crowdingAround(lines, from, length, clearance);
  const directions = Array.from({ length: DIRECTIONS }, (_, i) => fromAngle((2 * Math.PI * i) / DIRECTIONS));
  const endOf = (direction: Vector2): Vector2 => add(from, scale(direction, length));
  const cost = (direction: Vector2): number =>
    crowdingOf([from, endOf(direction)]) + 0.1 * sum(taken.map((other) => (1 + dot(direction, other)) ** 2));
  return endOf(minBy(directions, cost)!);
}
