// Curves in space as points that are close enough to draw, each with the bend radius there.
import { pairs } from '../lists';
import type { CentreLine } from './centre-line';
import { pointAt, spansOf, type Nurbs } from './nurbs';
import { angleBetween, distance, subtract, type Vector3 } from './vector';

const MAX_TURN = (4 * Math.PI) / 180;
const MAX_HALVINGS = 7;
/** Pieces that meet at more than this make a corner. */
const CORNER = (10 * Math.PI) / 180;

export interface TracedPoint {
  point: Vector3;
  /** Infinite where the curve is straight, and 0 in a corner. */
  radius: number;
}

const spacePointAt = (curve: Nurbs, u: number): Vector3 => pointAt(curve, u) as Vector3;
const turnAt = (a: Vector3, b: Vector3, c: Vector3): number => angleBetween(subtract(b, a), subtract(c, b));

/** The radius of the circle through three points. */
function radiusThrough(a: Vector3, b: Vector3, c: Vector3): number {
  const turn = turnAt(a, b, c);
  return turn < 1e-9 ? Infinity : distance(a, c) / (2 * Math.sin(Math.min(turn, Math.PI / 2)));
}

function traceSpan(curve: Nurbs, from: number, to: number): TracedPoint[] {
  if (curve.degree === 1) return [from, to].map((u) => ({ point: spacePointAt(curve, u), radius: Infinity }));
  const halved = (low: number, a: Vector3, high: number, b: Vector3, depth: number): Vector3[] => {
    const u = (low + high) / 2;
    const middle = spacePointAt(curve, u);
    // The middle of an S lies on its chord, so the first halvings prove nothing.
    if (depth > 1 && (depth >= MAX_HALVINGS || turnAt(a, middle, b) <= MAX_TURN)) return [middle, b];
    return [...halved(low, a, u, middle, depth + 1), ...halved(u, middle, high, b, depth + 1)];
  };
  const first = spacePointAt(curve, from);
  const points = [first, ...halved(from, first, to, spacePointAt(curve, to), 0)];
  return points.map((point, i) => {
    const middle = Math.min(Math.max(i, 1), points.length - 2);
    return { point, radius: radiusThrough(points[middle - 1]!, points[middle]!, points[middle + 1]!) };
  });
}

/** Traces the part of the curves that their centre line covers. */
export function trace(curves: readonly Nurbs[], line: CentreLine): TracedPoint[] {
  const [start, end] = [line.at(0), line.at(1)];
  const isBackwards = (end.curve - start.curve || end.u - start.u) < 0;
  const [first, last] = isBackwards ? [end, start] : [start, end];
  const pieces = curves.flatMap((curve, i) =>
    spansOf(curve).flatMap(([low, high]) => {
      const from = i === first.curve ? Math.max(low, first.u) : low;
      const to = i === last.curve ? Math.min(high, last.u) : high;
      const isCovered = i >= first.curve && i <= last.curve && to - from > (high - low) * 1e-6;
      const piece = isCovered ? traceSpan(curve, from, to) : [];
      return piece.some(({ point }) => distance(point, piece[0]!.point) > line.length * 1e-7) ? [piece] : [];
    }),
  );
  const repeats = new Set<TracedPoint>();
  for (const [before, after] of pairs(pieces)) {
    const [joint, next] = [before.at(-1)!, after[0]!];
    const turn = angleBetween(subtract(joint.point, before.at(-2)!.point), subtract(after[1]!.point, next.point));
    joint.radius = turn > CORNER ? 0 : Math.min(joint.radius, next.radius);
    if (distance(joint.point, next.point) <= line.length * 1e-5) repeats.add(next);
  }
  const traced = pieces.flat().filter((each) => !repeats.has(each));
  return isBackwards ? traced.reverse() : traced;
}
