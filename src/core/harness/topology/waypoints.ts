// Points that a walk has to pass in a given order.
import { minBy } from '../../lists';
import { offsetOn, samePosition, type Position } from './positions';
import { EPSILON, extentOf } from './topology';
import { stretchesOf, type Stretch, type Walk } from './walks';

/** Passing any one of its positions will do. */
export type Waypoint = readonly Position[];

export interface Passing {
  position: Position;
  /** How many of the walk's steps lie before it. The number has a fraction where it is inside a segment. */
  stepsBefore: number;
  /** Its distance from the walk's start. */
  distanceMm: number;
}

/** The position of the waypoint that the stretch meets first, with its offset in the segment. */
function firstOn({ segment, forward, fromMm, toMm }: Stretch, waypoint: Waypoint) {
  const [low, high] = [Math.min(fromMm, toMm) - EPSILON, Math.max(fromMm, toMm) + EPSILON];
  const met = waypoint.flatMap((position) => {
    const mm = offsetOn(segment, position, !forward);
    return mm !== undefined && mm >= low && mm <= high ? { position, mm } : [];
  });
  return minBy(met, ({ mm }) => Math.abs(mm - fromMm));
}

/** How many of the waypoints are passed at the end of the stretch, if `count` of them were at its start. */
export function countPassed(waypoints: readonly Waypoint[], count: number, stretch: Stretch): number {
  const met = waypoints[count] && firstOn(stretch, waypoints[count]);
  return met ? countPassed(waypoints, count + 1, { ...stretch, fromMm: met.mm }) : count;
}

/** Where the walk first passes each waypoint after the one before it. A waypoint that it misses has no entry. */
export function passingsAlong(walk: Walk, waypoints: readonly Waypoint[]): (Passing | undefined)[] {
  if (waypoints.length === 0) return [];
  const stretches = stretchesOf(walk);
  let last = { index: 0, mm: stretches[0]?.fromMm ?? 0, distanceMm: 0 };
  return waypoints.map((waypoint) => {
    const position = stretches.length === 0 && waypoint.find((each) => samePosition(each, walk.from));
    if (position) return { position, stepsBefore: 0, distanceMm: 0 };
    for (let { index, distanceMm } = last; index < stretches.length; index++) {
      const rest = { ...stretches[index]!, ...(index === last.index && { fromMm: last.mm }) };
      const met = firstOn(rest, waypoint);
      distanceMm += Math.abs((met?.mm ?? rest.toMm) - rest.fromMm);
      if (!met) continue;
      last = { index, mm: met.mm, distanceMm };
      const share = met.mm / extentOf(rest.segment);
      return { position: met.position, stepsBefore: index + (rest.forward ? share : 1 - share), distanceMm };
    }
    return undefined;
  });
}

export const passesAll = (walk: Walk, waypoints: readonly Waypoint[]): boolean =>
  passingsAlong(walk, waypoints).every(Boolean);
