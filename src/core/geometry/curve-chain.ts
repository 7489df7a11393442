import { minBy } from '../lists';
import { endsOf, reversed, uniformKnots, type Nurbs } from './nurbs';
import { distance, type Vector } from './vector';

export interface SplineInterpretation {
  nurbs: Nurbs;
  clamped: boolean;
}

/** A uniform B-spline that comes without knots may be clamped or not. */
export function uniformInterpretations(degree: number, points: readonly Vector[]): SplineInterpretation[] {
  if (!Number.isInteger(degree) || degree < 1 || points.length <= degree) return [];
  return [true, false].map((clamped) => ({
    clamped,
    nurbs: { degree, points, knots: uniformKnots(degree, points.length, clamped) },
  }));
}

/**
 * Lays curves end to end from `start` to `end`. Each curve comes with one or two interpretations. The interpretation,
 * order and directions that leave the smallest gaps win, and the same interpretation holds for all curves.
 */
export function chainCurves<R extends SplineInterpretation>(
  curves: readonly R[][],
  start: Vector,
  end: Vector,
): (R & { isReversed: boolean })[] {
  const chained = (list: R[]) => {
    let [at, gaps] = [start, 0];
    const links = list.map((curve, i) => {
      const ends = endsOf(curve.nurbs);
      const gap = (isReversed: boolean): number =>
        distance(ends[isReversed ? 1 : 0], at) + (i === list.length - 1 ? distance(ends[isReversed ? 0 : 1], end) : 0);
      const isReversed = gap(true) < gap(false);
      gaps += gap(isReversed);
      at = ends[isReversed ? 0 : 1];
      return { ...curve, isReversed, nurbs: isReversed ? reversed(curve.nurbs) : curve.nurbs };
    });
    return { links, gaps };
  };
  const lists = [0, -1].map((interpretation) => curves.map((interpretations) => interpretations.at(interpretation)!));
  const backwards = curves.length > 1 ? lists.map((list) => [...list].reverse()) : [];
  return minBy([...lists, ...backwards].map(chained), ({ gaps }) => gaps)!.links;
}
