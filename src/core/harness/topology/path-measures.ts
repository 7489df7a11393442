// Measuring along a walk, and choosing between walks.
import { present } from '../../lists';
import { roundOff } from '../../model/units';
import { offsetOn, positionOn, samePosition, type Position } from './positions';
import { shortestWalk } from './router';
import { EPSILON, extentOf, segmentsAt, type Segment } from './topology';
import { exitOf, extentOfWalk, stepFrom, stretchesOf, type Walk, type WalkStep } from './walks';

/** The position at that distance from the walk's start. */
export function positionAlong(walk: Walk, distanceMm: number): Position {
  let remainingMm = distanceMm;
  for (const { segment, forward, fromMm, toMm } of stretchesOf(walk)) {
    const stretchMm = Math.abs(toMm - fromMm);
    if (remainingMm <= stretchMm + EPSILON)
      return positionOn(segment, roundOff(fromMm + (forward ? remainingMm : -remainingMm)));
    remainingMm -= stretchMm;
  }
  return walk.to;
}

/**
 * The walk of that length that starts as `way` does. Past the end of `way` it goes on for as long as there is only one
 * way on, and is undefined if that is not far enough.
 */
export function walkOfLength(way: Omit<Walk, 'to'>, lengthMm: number): Walk | undefined {
  const steps: WalkStep[] = [];
  let remainingMm = lengthMm;
  for (let step = way.steps[0]; step; step = way.steps[steps.length] ?? onlyStepAfter(steps)) {
    const { segment, forward } = step;
    const entryMm = steps.length === 0 ? offsetOn(segment, way.from, !forward) : undefined;
    const fromMm = entryMm ?? (forward ? 0 : extentOf(segment));
    const roomMm = forward ? extentOf(segment) - fromMm : fromMm;
    steps.push(step);
    if (remainingMm <= roomMm + EPSILON)
      return { ...way, steps, to: positionOn(segment, roundOff(fromMm + (forward ? remainingMm : -remainingMm))) };
    remainingMm -= roomMm;
  }
  return undefined;
}

function onlyStepAfter(steps: readonly WalkStep[]): WalkStep | undefined {
  const node = exitOf(steps.at(-1)!);
  const [next, other] = node ? segmentsAt(node).filter((each) => steps.every(({ segment }) => segment !== each)) : [];
  return node && next && !other ? stepFrom(node, next) : undefined;
}

export const isShorter = (a: Walk | undefined, b: Walk): boolean => !!a && extentOfWalk(a) < extentOfWalk(b) - EPSILON;

export const isDetour = (walk: Walk | undefined): boolean =>
  !!walk && isShorter(shortestWalk(walk.from, [walk.to]), walk);

/**
 * The walk to use after the ends of `old` have moved. It follows `old` if that is no longer than the shortest walk, or
 * if `old` was a deliberate detour and either one end stays or both ends still lie on it.
 */
export function walkBetweenMovedEnds(old: Walk | undefined, from: Position, to: Position): Walk | undefined {
  const shortest = shortestWalk(from, [to]);
  if (!old || !shortest) return shortest;
  const alongOld = shortestWalk(from, [to], { preferred: new Set(old.steps.map((step) => step.segment)) })!;
  const isOnOld = (end: Position): boolean => old.steps.some(({ segment }) => offsetOn(segment, end) !== undefined);
  const stays = (end: Position): boolean => samePosition(end, old.from) || samePosition(end, old.to);
  const keepsDetour = isDetour(old) && ([from, to].some(stays) || [from, to].every(isOnOld));
  return keepsDetour || !isShorter(shortest, alongOld) ? alongOld : shortest;
}

/** The shortest walk, and for each of its segments the shortest walk that avoids it, sorted by length. */
export function alternativeWalks(from: Position, to: Position): Walk[] {
  const best = shortestWalk(from, [to]);
  const around = (avoided: Segment): Walk | undefined =>
    shortestWalk(from, [to], { avoids: (segment) => segment === avoided });
  const walks = present([best, ...(best?.steps.map(({ segment }) => around(segment)) ?? [])]);
  const bySegments = new Map(walks.map((walk) => [walk.steps.map(({ segment }) => segment.row).join(), walk]));
  return [...bySegments.values()].sort((a, b) => extentOfWalk(a) - extentOfWalk(b));
}

/** Whether the walks share some length. Walks that only touch do not overlap. */
export function walksOverlap(a: Walk, b: Walk): boolean {
  const others = stretchesOf(b);
  return stretchesOf(a).some((own) =>
    others.some(({ segment, fromMm, toMm }) => {
      const low = Math.max(Math.min(own.fromMm, own.toMm), Math.min(fromMm, toMm));
      const high = Math.min(Math.max(own.fromMm, own.toMm), Math.max(fromMm, toMm));
      return segment === own.segment && high - low > EPSILON;
    }),
  );
}
