// Where a segment bends tighter than a wire in it may.
import { memoInWorkspace } from '../../cache';
import { inWholeHarness } from '../../cache/whole-harness';
import { polylineLength } from '../../geometry/polyline';
import { clamp, distance, dot, norm, subtract, type Vector, type Vector3 } from '../../geometry/vector';
import { minBy } from '../../lists';
import { type Workspace } from '../../package/workspace';
import { courseOf, type Course3D } from '../geometry/course-3d';
import { EPSILON, extentOf, type Segment } from '../topology/topology';
import { cableSize, type Cable } from '../wires/cables';
import { bundleOf } from './bundles';
import { bundleSectionsOf } from './cable-runs';

/** A bend that was designed with exactly the smallest radius must pass. */
const MARGIN = 0.995;
/** A bend does no harm if the wire can keep its allowed radius by leaving the centre line by less than this. */
const PLAY_MM = 0.5;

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

/**
 * CAD forces a curve into the direction that its node prescribes, often with a tiny hook. A wire cannot follow a shape
 * that is shorter than it is thick, so this much of each end says nothing about how the wires bend.
 */
export const hookLengthMm = (workspace: Workspace, segment: Segment): number =>
  Math.max(0, ...bundleOf(workspace, segment).diameters);

/** The course's points between its hooks, each with its distance along the segment. */
function pointsBetweenHooks(segment: Segment, { line, radii }: Course3D, hookMm: number) {
  const drawnMm = polylineLength(line);
  const [mmPerDrawn, skippedMm] = [extentOf(segment) / (drawnMm || 1), Math.min(hookMm, drawnMm / 4)];
  let alongMm = 0;
  return line.flatMap((point, i) => {
    alongMm += distance(point, line[i - 1] ?? point);
    const isInHook = Math.min(alongMm, drawnMm - alongMm) < skippedMm - EPSILON;
    return isInHook ? [] : { point, radiusMm: radii[i]!, offsetMm: alongMm * mmPerDrawn };
  });
}

/** Infinite for a straight segment, and undefined for one with no 3D. */
export function tightestRadiusMm(segment: Segment, hookMm = 0): number | undefined {
  const course = courseOf(segment);
  const points = course && pointsBetweenHooks(segment, course, hookMm);
  return points && (minBy(points, ({ radiusMm }) => radiusMm)?.radiusMm ?? Infinity);
}

/** How far the line turns, in radians, from half the allowed radius before the bend to as far after it. */
function turnAround({ segment, point, minRadiusMm }: TightBend, outsideHooks: ReadonlySet<Vector3>): number {
  const { line } = courseOf(segment)!;
  const at = line.indexOf(point);
  const heading = (direction: 1 | -1): Vector => {
    let i = at;
    while (outsideHooks.has(line[i + direction]!) && distance(line[i]!, point) < minRadiusMm / 2) i += direction;
    // A straight piece has no points inside, so the one beyond the last gives its direction.
    const isNear = distance(line[i]!, point) < minRadiusMm / 2;
    if (isNear && line[i + direction]) i += direction;
    return subtract(line[i]!, line[i - direction] ?? point);
  };
  const [back, ahead] = [heading(-1), heading(1)];
  // Where the line has no direction, assume the worst.
  const cosine = -dot(back, ahead) / (norm(back) * norm(ahead));
  return Number.isNaN(cosine) ? Math.PI : Math.acos(clamp(cosine, -1, 1));
}

/**
 * Ignores the wiggles of CAD curves, which have a tiny radius but hardly change direction. A bend in a shape that
 * VecLoom guessed counts only if it is far too tight.
 */
function isSignificant(bend: TightBend, outsideHooks: ReadonlySet<Vector3>): boolean {
  const { radiusMm, minRadiusMm, isImplied } = bend;
  if (isImplied && radiusMm > minRadiusMm / 2) return false;
  const turn = turnAround(bend, outsideHooks);
  // The gap between two arcs, of the stated and the allowed radius, that make the same turn.
  const gapMm = (minRadiusMm - radiusMm) * (1 / Math.cos(turn / 2) - 1);
  return gapMm >= PLAY_MM || turn > Math.PI / 4;
}

/** The share of the allowed radius that the bend has. The smaller, the worse. */
export const radiusShareOf = ({ radiusMm, minRadiusMm }: TightBend): number => radiusMm / minRadiusMm;

/**
 * One bend for each stretch that is too tight. Stretches that are nearer together than the allowed radius count as one.
 */
const bendsAlong = memoInWorkspace((workspace: Workspace, segment: Segment): TightBend[] => {
  const course = courseOf(segment);
  // Some files put every node at the origin, which suggests no shape at all.
  if (!course || (course.isImplied && distance(course.line[0]!, course.line.at(-1)!) === 0)) return [];
  const limits = bundleSectionsOf(segment).flatMap(({ fromMm, toMm, runs }) => {
    const own = runs.map(({ cable }) => ({ cable, minRadiusMm: cableSize(workspace, cable).minBendRadiusMm ?? 0 }));
    const stiffest = minBy(own, ({ minRadiusMm }) => -minRadiusMm);
    return stiffest?.minRadiusMm ? { fromMm, toMm, stiffest } : [];
  });
  const greatestMm = Math.max(0, ...limits.map(({ stiffest }) => stiffest.minRadiusMm));
  if (!course.radii.some((radius) => radius < greatestMm)) return [];

  const { isImplied } = course;
  const points = pointsBetweenHooks(segment, course, hookLengthMm(workspace, segment));
  const stretches: TightBend[][] = [];
  points.forEach(({ point, radiusMm, offsetMm }, i) => {
    const limit = limits.find(({ fromMm, toMm }) => offsetMm >= fromMm && offsetMm <= toMm + EPSILON)?.stiffest;
    if (!limit || radiusMm >= limit.minRadiusMm * MARGIN) return;
    const last = stretches.at(-1)?.at(-1);
    const goesOn =
      last &&
      ((last.point === points[i - 1]?.point && last.radiusMm > 0) || offsetMm - last.offsetMm < limit.minRadiusMm);
    if (!goesOn) stretches.push([]);
    stretches.at(-1)!.push({ segment, offsetMm, point, radiusMm, ...limit, isImplied });
  });
  const outsideHooks = new Set(points.map(({ point }) => point));
  const bends = stretches
    .map((stretch) => minBy(stretch, radiusShareOf)!)
    .filter((bend) => isSignificant(bend, outsideHooks));
  return bends.sort((a, b) => radiusShareOf(a) - radiusShareOf(b));
});

/**
 * The segment's bends that are too tight, the worst first. The check, the 3D view and the inspector all show these. The
 * wires of all variants count, as in every check.
 */
export const tightBendsOf = (workspace: Workspace, segment: Segment): TightBend[] =>
  inWholeHarness(() => bendsAlong(workspace, segment));
