// Where a segment bends tighter than a wire in it may.
import { memoInWorkspace } from '../../cache';
import { polylineLength } from '../../geometry/polyline';
import { distance, type Vector3 } from '../../geometry/vector';
import { minBy } from '../../lists';
import { type Workspace } from '../../package/workspace';
import { courseOf } from '../geometry/course-3d';
import { EPSILON, extentOf, type Segment } from '../topology/topology';
import { cableSize, type Cable } from '../wires/cables';
import { bundleSectionsOf } from './cable-runs';

/** A bend that was designed with exactly the smallest radius must pass. */
const MARGIN = 0.995;

/** A bend that is too tight, described at its tightest point. */
export interface TightBend {
  segment: Segment;
  /** The distance from the segment's start node. */
  offsetMm: number;
  point: Vector3;
  radiusMm: number;
  /** The stiffest cable at that point. `minRadiusMm` is the smallest radius that it allows. */
  cable: Cable;
  minRadiusMm: number;
  /** The file has no curve, so the radius is that of the shape which we gave the segment. */
  isImplied: boolean;
}

/** Infinite for a straight segment, and undefined for one with no 3D. */
export function tightestRadiusMm(segment: Segment): number | undefined {
  return minBy(courseOf(segment)?.radii ?? [], (radius) => radius);
}

/**
 * One bend for each stretch that is too tight. Stretches that are nearer together than the allowed radius count as one.
 */
export const tightBendsOf = memoInWorkspace((workspace: Workspace, segment: Segment): TightBend[] => {
  const course = courseOf(segment);
  if (!course) return [];
  const limits = bundleSectionsOf(segment).flatMap(({ fromMm, toMm, runs }) => {
    const own = runs.map(({ cable }) => ({ cable, minRadiusMm: cableSize(workspace, cable).minBendRadiusMm ?? 0 }));
    const stiffest = minBy(own, ({ minRadiusMm }) => -minRadiusMm);
    return stiffest?.minRadiusMm ? { fromMm, toMm, stiffest } : [];
  });
  if (limits.length === 0) return [];

  const { line, radii, isImplied } = course;
  const mmPerDrawn = extentOf(segment) / (polylineLength(line) || 1);
  const stretches: TightBend[][] = [];
  let offsetMm = 0;
  line.forEach((point, i) => {
    offsetMm += distance(point, line[i - 1] ?? point) * mmPerDrawn;
    const limit = limits.find(({ fromMm, toMm }) => offsetMm >= fromMm && offsetMm <= toMm + EPSILON)?.stiffest;
    const radiusMm = radii[i]!;
    if (!limit || radiusMm >= limit.minRadiusMm * MARGIN) return;
    const last = stretches.at(-1)?.at(-1);
    const goesOn =
      last && ((last.point === line[i - 1] && last.radiusMm > 0) || offsetMm - last.offsetMm < limit.minRadiusMm);
    if (!goesOn) stretches.push([]);
    stretches.at(-1)!.push({ segment, offsetMm, point, radiusMm, ...limit, isImplied });
  });
  return stretches.map((stretch) => minBy(stretch, (bend) => bend.radiusMm / bend.minRadiusMm)!);
});
