import { minBy } from '../lists';
import { along, nearestOn, type Polyline } from './polyline';
import { add, norm, rotated, type Vector2 } from './vector';

/** In degrees, the smallest turn first. */
const TURNS = Array.from({ length: 24 }, (_, i) => Math.ceil(i / 2) * (i % 2 ? 15 : -15));
const MOST_SAMPLES = 24;
/** A point is clear if its gap to every line is this share of its distance from the pivot, which is an angle of 30°. */
const CLEAR = 0.5;

export const radiansOf = (degrees: number): number => (degrees * Math.PI) / 180;

/** The smallest turn, in degrees, that keeps a shape clear of other lines. The shape's points are relative to the pivot. */
export function clearestTurn(shape: readonly Polyline[], pivot: Vector2, others: Iterable<Polyline>): number {
  const all = shape
    .flatMap((line) => [along(line, 0.5).point, along(line, 1).point, along(line, 0).point])
    .filter((each) => norm(each) > 0);
  const samples = all.filter((_, i) => i % Math.ceil(all.length / MOST_SAMPLES) === 0);
  const reach = Math.max(0, ...samples.map(norm)) * (1 + CLEAR);
  const near = [...others].filter((line) => line.length > 1 && nearestOn(line, pivot).distance <= reach);
  function crowding(degrees: number): number {
    let total = 0;
    for (const sample of samples) {
      const point = add(pivot, rotated(sample, radiansOf(degrees)));
      const gap = near.reduce((least, line) => Math.min(least, nearestOn(line, point).distance), Infinity);
      total += Math.max(0, CLEAR - 1e-9 - gap / norm(sample)) ** 2;
    }
    return total;
  }
  return minBy(TURNS, crowding)!;
}
