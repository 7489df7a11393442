import { copyOf, draft, movedDraft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { centreLine, curveByTangents } from '../../geometry/centre-line';
import * as nurbs from '../../geometry/nurbs';
import { distance, norm, subtract, type Vector } from '../../geometry/vector';
import { controlPointsOf, curveElementsOf, curvesOf, type Curve } from '../../harness/topology/curves';
import {
  blockOf,
  coordinatesOf,
  mmPerCoordinate,
  pointOf,
  type GeometrySegment,
} from '../../harness/topology/geometry-elements';
import { roundOff } from '../../model/units';
import { addPoint, type PointElement } from './points';
import type { DirectedGeometry, SegmentShape } from './shape';

/** Drafts a curve of the same class as `like`, and reuses the control points of `sources` that it still passes. */
function curveDrafts(tx: Transaction, curve: nurbs.Nurbs, like: Curve, sources = [like]): Draft<unknown>[] {
  const known = sources.flatMap(({ element }) => controlPointsOf(element));
  const places = known.map((point) => coordinatesOf(point)!);
  const tolerance = 1e-4 / (mmPerCoordinate(like.element.parent!) ?? 1);
  const pointFor = (homogeneous: Vector): PointElement => {
    const place = nurbs.unweighted(homogeneous);
    const same = known.find((_, i) => distance(places[i]!, place) < tolerance);
    return same ?? addPoint(tx, blockOf(like.element.parent!), place);
  };
  const stated = like.element.as('NURBSCurve');
  if (stated) {
    const ControlPoint = curve.points.map((point) =>
      draft('NURBSControlPoint', { Weight: roundOff(point.at(-1)!, 12), CartesianPoint3D: pointFor(point) }),
    );
    return [
      copyOf(stated, { Degree: curve.degree, Knots: curve.knots.map((knot) => roundOff(knot, 12)), ControlPoint }),
    ];
  }
  // A B-spline of VEC 1.1 has only uniform knots, so each polynomial piece becomes a curve of its own.
  const unitKnots = nurbs.uniformKnots(curve.degree, curve.degree + 1, like.clamped);
  return nurbs.spansOf(curve).map(([from, to]) => {
    const knots = unitKnots.map((knot) => from + knot * (to - from));
    return draft('BSplineCurve', {
      Degree: curve.degree,
      ControlPoint: nurbs.onKnots(curve, knots).points.map(pointFor),
    });
  });
}

function impliedCurve(geometry: GeometrySegment, start: Vector, end: Vector, lengthMm: number): nurbs.Nurbs {
  const tangentOf = (field: 'StartVector' | 'EndVector'): Vector => {
    const tangent = coordinatesOf(geometry.child(field));
    return tangent && norm(tangent) > 0 ? tangent : subtract(end, start);
  };
  const [out, into] = [tangentOf('StartVector'), tangentOf('EndVector')];
  return curveByTangents(start, out, end, into, lengthMm / (mmPerCoordinate(geometry) ?? 1));
}

function curvesAlong({ geometry, backwards }: DirectedGeometry): Curve[] {
  const curves = curvesOf(geometry)!;
  return backwards ? curves.reverse().map((curve) => ({ ...curve, nurbs: nurbs.reversed(curve.nurbs) })) : curves;
}

export const shape3d: SegmentShape = {
  elementsOf: curveElementsOf,
  fieldOf: (geometry) => (geometry.supports('Curve') ? 'Curve' : 'BSplineCurve'),
  pointsOf: controlPointsOf,

  cut(tx, geometry, fraction, lengthMm) {
    const curves = curvesOf(geometry);
    if (!curves) return undefined;
    const [start, end] = [pointOf(geometry.ref('StartNode'))!, pointOf(geometry.ref('EndNode'))!];
    const line = curves.length > 0 ? curves.map((each) => each.nurbs) : [impliedCurve(geometry, start, end, lengthMm)];
    const cutAt = centreLine(line, start, end).at(fraction);
    const whole = line[cutAt.curve]!;
    const [from, to] = nurbs.domainOf(whole);
    // A cut very near to a knot would leave a span too short to compute with.
    const u = whole.knots.find((knot) => Math.abs(knot - cutAt.u) < (to - from) * 1e-7) ?? cutAt.u;
    const point = addPoint(tx, blockOf(geometry), nurbs.pointAt(whole, u));
    const cut = curves[cutAt.curve];
    const part = (low: number, high: number): Draft<unknown>[] =>
      cut && low < high ? curveDrafts(tx, nurbs.subcurve(whole, low, high), cut) : [];
    const unchanged = (list: Curve[]): Draft<unknown>[] => list.map(({ element }) => movedDraft(element));
    return {
      point,
      tangent: nurbs.tangentAt(whole, u),
      head: [...unchanged(curves.slice(0, cutAt.curve)), ...part(from, u)],
      tail: [...part(u, to), ...unchanged(curves.slice(cutAt.curve + 1))],
    };
  },

  canJoin(first, second) {
    const [a, b] = [curvesOf(first), curvesOf(second)];
    return !!a && !!b;
  },

  joined(tx, first, _geometryNode, second) {
    const [head, tail] = [curvesAlong(first), curvesAlong(second)];
    const like = head.at(-1) ?? tail[0];
    if (!like) return [];
    const drafts = (directed: DirectedGeometry, curves: Curve[]): Draft<unknown>[] =>
      curves.flatMap((curve) => (directed.backwards ? curveDrafts(tx, curve.nurbs, curve) : movedDraft(curve.element)));
    if (head.length === 0 || tail.length === 0) {
      // One segment has a curve and the other only tangents. The joined curve must still reach both nodes.
      const bridge = ({ geometry, backwards }: DirectedGeometry): Draft<unknown>[] => {
        const curve = impliedCurve(geometry, pointOf(geometry.ref('StartNode'))!, pointOf(geometry.ref('EndNode'))!, 0);
        return curveDrafts(tx, backwards ? nurbs.reversed(curve) : curve, like);
      };
      return head.length === 0
        ? [...bridge(first), ...drafts(second, tail)]
        : [...drafts(first, head), ...bridge(second)];
    }
    const whole = nurbs.rejoined(like.nurbs, tail[0]!.nurbs);
    if (!whole) return [...drafts(first, head), ...drafts(second, tail)];
    const middle = curveDrafts(tx, whole, like, [like, tail[0]!]);
    return [...drafts(first, head.slice(0, -1)), ...middle, ...drafts(second, tail.slice(1))];
  },
};
