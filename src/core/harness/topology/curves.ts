// The 3D centre line of a segment.
import { centreLine } from '../../geometry/centre-line';
import { chainCurves, uniformReadings } from '../../geometry/curve-chain';
import { weighted, type Nurbs } from '../../geometry/nurbs';
import { pairs, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { parseNumber } from '../../model/numbers';
import { tidy } from '../../model/units';
import type { Vec } from '../../model/vec';
import { coordinatesOf, geometriesOf, mmPerCoordinate, pointOf, type GeometrySegment } from './geometry-elements';

export interface Curve {
  element: Vec<unknown>;
  /** From the geometry segment's start towards its end, whichever way the element runs. */
  nurbs: Nurbs;
  /** How a B-spline without knots was read. */
  clamped: boolean;
}

export function curveElementsOf(geometry: GeometrySegment): Vec<unknown>[] {
  return [...geometry.children('Curve'), ...geometry.children('BSplineCurve')];
}

export function controlPointsOf(curve: Vec<unknown>): Vec<V.CartesianPoint3D>[] {
  const nurbs = curve.as('NURBSCurve');
  if (nurbs) return present(nurbs.children('ControlPoint').map((point) => point.ref('CartesianPoint3D')));
  return (curve.as('BSplineCurve')?.refs('ControlPoint') ?? []) as Vec<V.CartesianPoint3D>[];
}

/** The curves that an element may mean: without knots it may be clamped or not, and the file does not say which. */
function readingsOf(element: Vec<unknown>): Curve[] {
  const stated = element.as('NURBSCurve');
  const degree = stated?.number('Degree') ?? element.as('BSplineCurve')?.number('Degree') ?? 0;
  const weights = stated?.children('ControlPoint').map((point) => point.number('Weight') ?? 1);
  const places = controlPointsOf(element).map(coordinatesOf);
  if (!Number.isInteger(degree) || degree < 1 || places.length <= degree || places.includes(undefined)) return [];
  if (weights?.some((weight) => weight <= 0)) return [];
  const points = places.map((place, i) => weighted(place!, weights?.[i]));

  let knots = present(stated?.texts('Knots').map(parseNumber) ?? []);
  if (knots.length === 0) return uniformReadings(degree, points).map((reading) => ({ ...reading, element }));
  // The standard allows leaving out the two outer knots, which shape nothing.
  if (knots.length === points.length + degree - 1) knots = [knots[0]!, ...knots, knots.at(-1)!];
  const isSound =
    knots.length === points.length + degree + 1 &&
    pairs(knots).every(([a, b]) => a <= b) &&
    knots[degree]! < knots[points.length]!;
  return isSound ? [{ element, clamped: true, nurbs: { degree, knots, points } }] : [];
}

/** Undefined where a curve is unreadable; empty where there is none. */
export function curvesOf(geometry: GeometrySegment): Curve[] | undefined {
  const [start, end] = [pointOf(geometry.ref('StartNode')), pointOf(geometry.ref('EndNode'))];
  const readings = curveElementsOf(geometry).map(readingsOf);
  if (!start || !end || readings.some((options) => options.length === 0)) return undefined;
  return chainCurves(readings, start, end);
}

export function curveLengthMm(segment: Vec<V.TopologySegment>): number | undefined {
  for (const geometry of geometriesOf(segment)) {
    const curves = geometry.is('GeometrySegment3D') ? curvesOf(geometry)?.map((curve) => curve.nurbs) : undefined;
    const factor = mmPerCoordinate(geometry);
    if (!curves?.length || factor === undefined) continue;
    const line = centreLine(curves, pointOf(geometry.ref('StartNode'))!, pointOf(geometry.ref('EndNode'))!);
    return tidy(line.length * factor, 6);
  }
  return undefined;
}
