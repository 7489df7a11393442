import { minBy, pairs, sum } from '../lists';
import { pointAt, spansOf, uniformKnots, weighted, type Nurbs } from './nurbs';
import { locate } from './polyline';
import { add, distance, mix, nearestBetween, scale, subtract, unit, type Vector } from './vector';

const STEPS_PER_SPAN = 48;

/** Curves laid end to end and measured between the two points where they meet their nodes. */
export interface CentreLine {
  length: number;
  /** The curve, by its place in the list, and its parameter at a fraction of the length. */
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
    const step = minBy(candidates, (each) => distance(mix(each.a.point, each.b.point, share(each)), point))!;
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

/** The cubic between two points with given tangents. With a `length`, it bows out until it is that long. */
export function curveByTangents(start: Vector, out: Vector, end: Vector, into: Vector, length?: number): Nurbs {
  const withReach = (reach: number): Nurbs => ({
    degree: 3,
    knots: uniformKnots(3, 4, true),
    points: [start, add(start, scale(unit(out), reach)), subtract(end, scale(unit(into), reach)), end].map((point) =>
      weighted(point),
    ),
  });
  const chord = distance(start, end);
  if (length === undefined || length <= chord * 1.0001) return withReach(chord / 3);
  let [low, high] = [0, length];
  for (let i = 0; i < 20; i++) {
    const reach = (low + high) / 2;
    if (centreLine([withReach(reach)], start, end).length < length) low = reach;
    else high = reach;
  }
  // Tangents that allow no bow would only make it overshoot its ends.
  return withReach(high < length ? high : chord / 3);
}
