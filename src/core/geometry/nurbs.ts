// NURBS by blossoming: evaluating, cutting and rejoining a curve are all de Boor's algorithm with other arguments.
import { minBy, pairs, unique } from '../lists';
import { distance, scale, subtract, unit, type Vector } from './vector';

export interface Nurbs {
  degree: number;
  /** There are `degree + 1` more knots than points. */
  knots: readonly number[];
  /** Homogeneous: [x·w, y·w, z·w, w]. */
  points: readonly Vector[];
}

const repeat = (value: number, times: number): number[] => Array<number>(times).fill(value);
export const weighted = (point: Vector, weight = 1): Vector => [...scale(point, weight), weight];
export const unweighted = (point: Vector): Vector => scale(point.slice(0, -1), 1 / point.at(-1)!);

export function uniformKnots(degree: number, count: number, clamped: boolean): number[] {
  const knots = Array.from({ length: count + degree + 1 }, (_, i) => i - degree);
  return clamped ? knots.map((knot) => Math.min(Math.max(knot, 0), count - degree)) : knots;
}

export function domainOf({ degree, knots, points }: Nurbs): [number, number] {
  return [knots[degree]!, knots[points.length]!];
}

/** The parameter ranges of its polynomial pieces. */
export function spansOf({ degree, knots, points }: Nurbs): [number, number][] {
  return pairs(unique(knots.slice(degree, points.length + 1)));
}

/** De Boor's triangle, one row at a time. Tracing a vehicle fills it millions of times, so it is made once. */
let triangle = new Float64Array(64);

/** Leaves the polar form of the polynomial piece that holds `near` in `triangle`, and returns where it starts. */
function blossomAt({ degree, knots, points }: Nurbs, near: number, args?: readonly number[]): number {
  const [end, size] = [knots[points.length]!, points[0]!.length];
  let span = degree;
  while (knots[span + 1]! <= near && knots[span + 1]! < end) span++;
  if (triangle.length < (degree + 1) * size) triangle = new Float64Array((degree + 1) * size);
  const row = triangle;
  for (let j = 0; j <= degree; j++) for (let k = 0; k < size; k++) row[j * size + k] = points[span - degree + j]![k]!;
  for (let level = 1; level <= degree; level++) {
    for (let j = degree; j >= level; j--) {
      const low = knots[span - degree + j]!;
      const t = ((args ? args[level - 1]! : near) - low) / (knots[span + 1 + j - level]! - low);
      for (let k = j * size; k < (j + 1) * size; k++) row[k] = row[k - size]! + (row[k]! - row[k - size]!) * t;
    }
  }
  return degree * size;
}

function blossom(curve: Nurbs, near: number, args: readonly number[]): Vector {
  const start = blossomAt(curve, near, args);
  return [...triangle.subarray(start, start + curve.points[0]!.length)];
}

export function pointAt(curve: Nurbs, u: number): Vector {
  const start = blossomAt(curve, u);
  const last = start + curve.points[0]!.length - 1;
  const [point, factor] = [[] as number[], 1 / triangle[last]!];
  for (let k = start; k < last; k++) point.push(triangle[k]! * factor);
  return point;
}

export function endsOf(curve: Nurbs): [Vector, Vector] {
  const [from, to] = domainOf(curve);
  return [pointAt(curve, from), pointAt(curve, to)];
}

export function tangentAt(curve: Nurbs, u: number): Vector {
  const [from, to] = domainOf(curve);
  const step = (to - from) * 1e-6;
  return unit(subtract(pointAt(curve, Math.min(u + step, to)), pointAt(curve, Math.max(u - step, from))));
}

/** The same curve on other knots. The result is exact if the new knots include the curve's joints. */
export function onKnots(curve: Nurbs, knots: readonly number[]): Nurbs {
  const { degree } = curve;
  const count = knots.length - degree - 1;
  const points = Array.from({ length: count }, (_, i) => {
    // Any span under the control point gives the same result, and the longest does so with least rounding.
    const pieces = pairs(knots.slice(Math.max(i, degree), Math.min(i + degree + 1, count) + 1));
    const [low, high] = minBy(pieces, ([a, b]) => a - b)!;
    return blossom(curve, (low + high) / 2, knots.slice(i + 1, i + degree + 1));
  });
  return { degree, knots, points };
}

/** The part of the curve between two parameters, as a clamped curve. */
export function subcurve(curve: Nurbs, from: number, to: number): Nurbs {
  const inner = curve.knots.filter((knot) => knot > from && knot < to);
  return onKnots(curve, [...repeat(from, curve.degree + 1), ...inner, ...repeat(to, curve.degree + 1)]);
}

export function reversed(curve: Nurbs): Nurbs {
  const [from, to] = domainOf(curve);
  const knots = curve.knots.map((knot) => from + to - knot).reverse();
  return { degree: curve.degree, knots, points: [...curve.points].reverse() };
}

/** The one curve that `first` and `second` were cut from, if there is one. */
export function rejoined(first: Nurbs, second: Nurbs): Nurbs | undefined {
  const { degree } = first;
  if (second.degree !== degree) return undefined;
  const [a, b] = [first, second].map((curve) => subcurve(curve, ...domainOf(curve))) as [Nurbs, Nurbs];
  const [joint, start] = [a.knots.at(-1)!, b.knots[0]!];
  // Stretch the second curve's parameter so that the speed does not jump at the joint.
  const speedIn = distance(a.points.at(-1)!, a.points.at(-2)!) / (joint - a.knots.at(-degree - 2)!);
  const speedOut = distance(b.points[1]!, b.points[0]!) / (b.knots[degree + 1]! - start);
  if (!(speedIn > 0 && speedOut > 0)) return undefined;
  const head = a.knots.slice(0, -degree - 1);
  const tail = b.knots.slice(degree + 1).map((knot) => joint + ((knot - start) * speedOut) / speedIn);
  const both = {
    degree,
    knots: [...head, ...repeat(joint, degree), ...tail],
    points: [...a.points, ...b.points.slice(1)],
  };
  const whole = onKnots(both, [...head, ...tail]);
  const samples = spansOf(both).flatMap(([from, to]) => [0.1, 0.5, 0.9].map((t) => from + (to - from) * t));
  const tolerance = 1e-6 * distance(...endsOf(both));
  const fits = samples.every((u) => distance(pointAt(whole, u), pointAt(both, u)) <= tolerance);
  return fits && distance(endsOf(a)[1], endsOf(b)[0]) <= tolerance ? whole : undefined;
}
