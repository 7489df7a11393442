// The course of a segment in space, as it is drawn.
import { memoByElement, memoize } from '../../cache';
import { centreLine, curveByTangents } from '../../geometry/centre-line';
import { unweighted, weighted, type Nurbs } from '../../geometry/nurbs';
import type { Polyline } from '../../geometry/polyline';
import { trace } from '../../geometry/tracing';
import { distance, is3d, norm, subtract, type Vector3 } from '../../geometry/vector';
import { present } from '../../lists';
import { roundOff } from '../../model/units';
import { ofClass } from '../../model/vec';
import { curvesOf } from '../topology/curves';
import { coordinatesOf, geometriesOf, runsBackwards } from '../topology/geometry-elements';
import { joinedSegments } from '../topology/joined-topologies';
import { segmentLengthMm, type Segment, type Topology } from '../topology/topology';
import { shownInSpace, point3dOf, spaceTransformOf } from './space';

/** A curve may differ from its segment's length by this much. */
export const CURVE_TOLERANCE_MM = 1;
/** A curve that ends this near to its node ends on it. */
const MEETS_MM = 0.1;

export interface Course3D {
  /** In mm and the vehicle's axes, from exactly the segment's start node to exactly its end node. */
  line: Polyline<Vector3>;
  /** The bend radius in mm at each point of the line: infinite where it is straight, 0 in a corner. */
  radii: readonly number[];
  lengthMm: number;
  /** The file gives no curve that can be read, so the shape follows from the end points, tangents and length. */
  isImplied: boolean;
  /** How far the file's curve stays from the farther of its nodes. A straight piece closes that gap. */
  gapMm: number;
}

interface Source {
  start: Vector3;
  end: Vector3;
  curves: Nurbs[];
  implied?: { out: Vector3; into: Vector3; lengthMm: number | undefined };
  isBackwards: boolean;
}

const shownGeometryOf = (segment: Segment) =>
  shownInSpace(
    ofClass(geometriesOf(segment), 'GeometrySegment3D').filter(
      (each) => point3dOf(each.ref('StartNode')) && point3dOf(each.ref('EndNode')),
    ),
  );

/** In how many places the file positions the segment's building block. It is drawn in the first. */
export const positionCountOf = memoByElement((segment: Segment): number => {
  const geometry = shownGeometryOf(segment);
  return geometry ? spaceTransformOf(geometry.parent!)!.positions : 0;
});

function sourceOf(segment: Segment): Source | undefined {
  const geometry = shownGeometryOf(segment);
  if (!geometry) return undefined;
  const { toSpace, turn } = spaceTransformOf(geometry.parent!)!;
  const [start, end] = [toSpace(point3dOf(geometry.ref('StartNode'))!), toSpace(point3dOf(geometry.ref('EndNode'))!)];
  const curves = (curvesOf(geometry) ?? []).map(({ nurbs }) => ({
    ...nurbs,
    points: nurbs.points.map((point) => weighted(toSpace(unweighted(point) as Vector3), point.at(-1))),
  }));
  const tangent = (field: 'StartVector' | 'EndVector'): Vector3 => {
    const stated = coordinatesOf(geometry.child(field));
    return stated && is3d(stated) && norm(stated) > 0 ? turn(stated) : subtract(end, start);
  };
  const implied =
    curves.length > 0
      ? undefined
      : { out: tangent('StartVector'), into: tangent('EndVector'), lengthMm: segmentLengthMm(segment) };
  return { start, end, curves, implied, isBackwards: runsBackwards(geometry, segment) };
}

function traced({ start, end, curves: stated, implied, isBackwards }: Source): Course3D | undefined {
  const curves = implied ? [curveByTangents(start, implied.out, end, implied.into, implied.lengthMm)] : stated;
  const centre = centreLine(curves, start, end);
  if (!Number.isFinite(centre.length)) return undefined;
  const points = trace(curves, centre);
  if (points.length === 0) points.push(...[start, end].map((point) => ({ point, radius: Infinity })));
  const [before, after] = [distance(start, points[0]!.point), distance(end, points.at(-1)!.point)];
  if (before > MEETS_MM) points.unshift({ point: start, radius: Infinity });
  if (after > MEETS_MM) points.push({ point: end, radius: Infinity });
  [points[0]!.point, points.at(-1)!.point] = [start, end];
  if (isBackwards) points.reverse();
  const bridgeOver = (gap: number): number => (gap > MEETS_MM ? gap : 0);
  return {
    line: points.map(({ point }) => point),
    radii: points.map(({ radius }) => radius),
    lengthMm: roundOff(Math.max(centre.length + bridgeOver(before) + bridgeOver(after), distance(start, end)), 6),
    isImplied: !!implied,
    gapMm: bridgeOver(Math.max(before, after)),
  };
}

/** Tracing is slow, so a course is reused for as long as its numbers stay equal, whatever else is edited. */
const cachedTrace = memoize((_segment: Segment, source: Source) => traced(source));

/** Undefined where the file has no 3D for the segment. */
export const courseOf = memoByElement((segment: Segment): Course3D | undefined => {
  const source = sourceOf(segment);
  return source && cachedTrace(segment, source);
});

export function drawnCurveMm(segment: Segment): number | undefined {
  return courseOf(segment)?.lengthMm;
}

export interface CurveMismatch {
  segment: Segment;
  curveMm: number;
  lengthMm: number;
  /** Set if the file has no curve. The nodes are then this far apart, which is more than the segment's length. */
  directMm?: number;
}

/**
 * Returns a mismatch if the 3D geometry differs from the segment's length by more than the tolerance. The check, the 3D
 * view and the inspector all show these.
 */
export function curveMismatchOf(segment: Segment): CurveMismatch | undefined {
  const [course, lengthMm] = [courseOf(segment), segmentLengthMm(segment)];
  // A length that is not positive is a fault of its own.
  if (!course || lengthMm === undefined || lengthMm <= 0) return undefined;
  const { lengthMm: curveMm, line, isImplied } = course;
  // Without a curve in the file, only the nodes can be wrong.
  const directMm = isImplied ? distance(line[0]!, line.at(-1)!) : undefined;
  const offMm = directMm === undefined ? Math.abs(curveMm - lengthMm) : directMm - lengthMm;
  return roundOff(offMm, 6) > CURVE_TOLERANCE_MM ? { segment, curveMm, lengthMm, directMm } : undefined;
}

export function curveMismatchesIn(topology: Topology): CurveMismatch[] {
  return present(joinedSegments(topology).map(curveMismatchOf));
}
