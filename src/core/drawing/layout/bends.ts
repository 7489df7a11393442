// Tells a line's corners, which the user may drag, from the points that only trace a curve.
import { along, type Polyline } from '../../geometry/polyline';
import { cross, distance, dot, subtract, type Vector2 } from '../../geometry/vector';
import { pairs } from '../../lists';
import { BOW_LEGS } from './graph-layout';

/** Whether the line is a bow or a part of one: it turns several times, by the same small angle. */
function isBow(line: Polyline): boolean {
  const turns = pairs(pairs(line).map(([a, b]) => subtract(b, a))).map(([a, b]) => Math.atan2(cross(a, b), dot(a, b)));
  const first = turns[0] ?? 0;
  const isGentle = Math.abs(first) > 1e-6 && Math.abs(first) < (2 * Math.PI) / BOW_LEGS + 1e-6;
  return turns.length > 1 && isGentle && turns.every((turn) => Math.abs(turn - first) < 1e-6);
}

/** The corners of a line of an automatic layout. */
export const cornersOf = (line: Polyline): Vector2[] => (isBow(line) ? [] : line.slice(1, -1));

/** A line of an automatic layout as a file stores it. A bow becomes an arc. */
export function storedBendsOf(line: Polyline): { points: Vector2[]; radiusMm?: number } {
  if (!isBow(line)) return { points: line.slice(1, -1) };
  const [a, b, c] = [line[0]!, along(line, 0.5).point, line.at(-1)!];
  // Three points do not give the circle of a ring, whose ends meet.
  if (distance(a, c) < 1e-6) {
    return { points: [along(line, 0.25).point, b, along(line, 0.75).point], radiusMm: distance(a, b) / 2 };
  }
  const doubleArea = Math.abs(cross(subtract(b, a), subtract(c, a)));
  return {
    points: [b],
    radiusMm: Math.min((distance(a, b) * distance(b, c) * distance(a, c)) / (2 * doubleArea), 1e9),
  };
}
