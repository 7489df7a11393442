// The 3D centre line of a segment.
import { centreLine } from '../../geometry/centre-line';
import { chainCurves, uniformInterpretations } from '../../geometry/curve-chain';
import { weighted, type Nurbs } from '../../geometry/nurbs';
import { pairs, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { parseNumber } from '../../model/numbers';
import { roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { coordinatesOf, geometriesOf, mmPerCoordinate, pointOf, type GeometrySegment } from './geometry-elements';

export interface Curve {
  element: Vec<unknown>;
  /** The curve from the geometry segment's start towards its end, in whichever direction the element runs. */
  nurbs: Nurbs;
  /** Whether a B-spline without knots was read as clamped. */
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
function interpretationsOf(element: Vec<unknown>): Curve[] {
  const stated = element.as('NURBSCurve');
  const degree = stated?.number('Degree') ?? element.as('BSplineCurve')?.number('Degree') ?? 0;
  const weights = stated?.children('ControlPoint').map((point) => point.number('Weight') ?? 1);
  const places = controlPointsOf(element).map(coordinatesOf);
  if (!Number.isInteger(degree) || degree < 1 || places.length <= degree || places.includes(undefined)) return [];
  if (weights?.some((weight) => weight <= 0)) return [];
  const points = places.map((place, i) => weighted(place!, weights?.[i]));

  let knots = present(stated?.texts('Knots').map(parseNumber) ?? []);
  if (knots.length === 0)
    return uniformInterpretations(degree, points).map((interpretation) => ({ ...interpretation, element }));
  // The standard allows leaving out the two outer knots, which shape nothing.
  if (knots.length === points.length + degree - 1) knots = [knots[0]!, ...knots, knots.at(-1)!];
  const isSound =
    knots.length === points.length + degree + 1 &&
    pairs(knots).every(([a, b]) => a <= b) &&
    knots[degree]! < knots[points.length]!;
  return isSound ? [{ element, clamped: true, nurbs: { degree, knots, points } }] : [];
}

/** Returns nothing if a curve cannot be read, and an empty list if the segment has no curve. */
export function curvesOf(geometry: GeometrySegment): Curve[] | undefined {
  const [start, end] = [pointOf(geometry.ref('StartNode')), pointOf(geometry.ref('EndNode'))];
  const interpretations = curveElementsOf(geometry).map(interpretationsOf);
  if (!start || !end || interpretations.some((options) => options.length === 0)) return undefined;
  return chainCurves(interpretations, start, end);
}

export function curveLengthMm(segment: Vec<V.TopologySegment>): number | undefined {
  for (const geometry of geometriesOf(segment)) {
    const curves = geometry.is('GeometrySegment3D') ? curvesOf(geometry)?.map((curve) => curve.nurbs) : undefined;
    const factor = mmPerCoordinate(geometry);
    if (!curves?.length || factor === undefined) continue;
    const line = centreLine(curves, pointOf(geometry.ref('StartNode'))!, pointOf(geometry.ref('EndNode'))!);
    return roundOff(line.length * factor, 6);
  }
  return undefined;
}
