// Measuring along a walk, and choosing between walks.
import { present } from '../../lists';
import { tidy } from '../../model/units';
import { offsetOn, positionOn, samePosition, type Position } from './positions';
import { shortestWalk } from './router';
import { EPSILON, type Segment } from './topology';
import { extentOfWalk, stretchesOf, type Walk } from './walks';

/** The place that far from the walk's start. */
export function positionAlong(walk: Walk, distanceMm: number): Position {
  let left = distanceMm;
  for (const { segment, forward, fromMm, toMm } of stretchesOf(walk)) {
    const run = Math.abs(toMm - fromMm);
    if (left <= run + EPSILON) return positionOn(segment, tidy(fromMm + (forward ? left : -left)));
    left -= run;
  }
  return walk.to;
}

export const isShorter = (a: Walk | undefined, b: Walk): boolean => !!a && extentOfWalk(a) < extentOfWalk(b) - EPSILON;

export const isDetour = (walk: Walk | undefined): boolean =>
  !!walk && isShorter(shortestWalk(walk.from, [walk.to]), walk);

/** The shortest way between new ends. It keeps to `old` where that costs nothing, or was a detour of which an end stays. */
export function movedWay(old: Walk | undefined, from: Position, to: Position): Walk | undefined {
  const shortest = shortestWalk(from, [to]);
  if (!old || !shortest) return shortest;
  const kept = shortestWalk(from, [to], { preferred: new Set(old.steps.map((step) => step.segment)) })!;
  const isOnOld = (end: Position): boolean => old.steps.some(({ segment }) => offsetOn(segment, end) !== undefined);
  const stays = (end: Position): boolean => samePosition(end, old.from) || samePosition(end, old.to);
  const isMeant = isDetour(old) && ([from, to].some(stays) || [from, to].every(isOnOld));
  return isMeant || !isShorter(shortest, kept) ? kept : shortest;
}

/** The shortest walk, then the shortest way round each of its segments, where there is one. */
export function waysBetween(from: Position, to: Position): Walk[] {
  const best = shortestWalk(from, [to]);
  const around = (shunned: Segment): Walk | undefined =>
    shortestWalk(from, [to], { avoids: (segment) => segment === shunned });
  const walks = present([best, ...(best?.steps.map(({ segment }) => around(segment)) ?? [])]);
  const byCourse = new Map(walks.map((walk) => [walk.steps.map(({ segment }) => segment.row).join(), walk]));
  return [...byCourse.values()].sort((a, b) => extentOfWalk(a) - extentOfWalk(b));
}

/** Whether they share some length; to touch is not enough. */
export function overlap(a: Walk, b: Walk): boolean {
  const others = stretchesOf(b);
  return stretchesOf(a).some((own) =>
    others.some(({ segment, fromMm, toMm }) => {
      const low = Math.max(Math.min(own.fromMm, own.toMm), Math.min(fromMm, toMm));
      const high = Math.min(Math.max(own.fromMm, own.toMm), Math.max(fromMm, toMm));
      return segment === own.segment && high - low > EPSILON;
    }),
  );
}
