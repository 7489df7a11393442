import { minBy, pairs, sum } from '../lists';
import { pointAt, spansOf, uniformKnots, weighted, type Nurbs } from './nurbs';
import { locate } from './polyline';
import { add, distance, dot, mix, nearestBetween, scale, subtract, unit, type Vector } from './vector';

const STEPS_PER_SPAN = 48;

/** Curves laid end to end and measured between the two points where they meet their nodes. */
export interface CentreLine {
  length: number;
  /** The index of the curve, and its parameter, at a fraction of the length. */
  at(fraction: number): { curve: number; u: number };
}

export function centreLine(curves: readonly Nurbs[], start: Vector, end: Vector): CentreLine {
  const steps = curves.flatMap((nurbs, curve) =>
    spansOf(nurbs).flatMap(([low, high]) => {
      const parameters = Array.from(
        { length: STEPS_PER_SPAN + 1 },
        (_, i) => low + ((high - low) * i) / STEPS_PER_SPAN,
      );
      return pairs(parameters.map((u) => ({ u, point: pointAt(nurbs, u) }))).map(([a, b]) => {
        const middle = pointAt(nurbs, (a.u + b.u) / 2);
        // Richardson's extrapolation from one chord and two.
        const length = (4 * (distance(a.point, middle) + distance(middle, b.point)) - distance(a.point, b.point)) / 3;
        return { curve, a, b, length };
      });
    }),
  );
  const lengths = steps.map((step) => step.length);
  // Some curves run past their nodes.
  const nearest = (point: Vector, candidates: typeof steps): number => {
    const share = ({ a, b }: (typeof steps)[number]): number => nearestBetween(a.point, b.point, point);
    const gaps = candidates.map((each) => distance(mix(each.a.point, each.b.point, share(each)), point));
    // Both ends of a loop are at its node, and rounding must not choose between them.
    const least = minBy(gaps, (gap) => gap)! + 1e-9 * sum(lengths);
    const step =
      candidates[
        Math.max(
          gaps.findIndex((gap) => gap <= least),
          0,
        )
      ]!;
    return sum(lengths.slice(0, steps.indexOf(step))) + share(step) * step.length;
  };
  const [from, to] = [nearest(start, steps), nearest(end, [...steps].reverse())];
  return {
    length: Math.abs(to - from),
    at(fraction) {
      const { leg, t } = locate(lengths, (from + (to - from) * fraction) / (sum(lengths) || 1));
      const { curve, a, b } = steps[leg]!;
      return { curve, u: a.u + (b.u - a.u) * t };
    },
  };
}

/** The length of a cubic Bézier curve by Simpson's rule, which is quick enough to use in a search. */
function cubicLength(points: readonly Vector[]): number {
  const [a, b, c] = pairs(points).map(([from, to]) => subtract(to, from)) as [Vector, Vector, Vector];
  let total = 0;
  for (let i = 0; i <= STEPS_PER_SPAN; i++) {
    const t = i / STEPS_PER_SPAN;
    let square = 0;
    for (let k = 0; k < a.length; k++) square += ((1 - t) ** 2 * a[k]! + 2 * t * (1 - t) * b[k]! + t * t * c[k]!) ** 2;
    total += Math.sqrt(square) * (i % STEPS_PER_SPAN === 0 ? 1 : i % 2 ? 4 : 2);
  }
  return total / STEPS_PER_SPAN;
}

/** The cubic between two points with given tangents. With a `length`, it bows out until it is that long. */
export function curveByTangents(start: Vector, out: Vector, end: Vector, into: Vector, length?: number): Nurbs {
  const [leaving, arriving, chord] = [unit(out), unit(into), distance(start, end)];
  const controls = (reach: number): Vector[] => [
    start,
    add(start, scale(leaving, reach)),
    subtract(end, scale(arriving, reach)),
    end,
  ];
  const withReach = (reach: number): Nurbs => ({
    degree: 3,
    knots: uniformKnots(3, 4, true),
    points: controls(reach).map((point) => weighted(point)),
  });
  // With both tangents along the chord, a longer curve could only overshoot its ends.
  const isStraight = [leaving, arriving].every(
    (tangent) => Math.abs(dot(tangent, unit(subtract(end, start)))) > 0.9999,
  );
  if (length === undefined || length <= chord * 1.0001 || isStraight) return withReach(chord / 3);
  let [low, high] = [0, length];
  for (let i = 0; i < 20; i++) {
    const reach = (low + high) / 2;
    if (cubicLength(controls(reach)) < length) low = reach;
    else high = reach;
  }
  return withReach(high < length ? high : chord / 3);
}
