// The path that a wire should take, or the reason why it cannot be routed.
import { memoByElement } from '../../cache';
import { InputError } from '../../errors';
import { minBy, present } from '../../lists';
import { walkBetweenNodes } from '../topology/network';
import { elementAt, samePosition, type Position } from '../topology/positions';
import { shortestWalk, type RouteOptions } from '../topology/router';
import type { Segment } from '../topology/topology';
import { extentOfWalk, type Walk } from '../topology/walks';
import { passesAll, type Waypoint } from '../topology/waypoints';
import { conditionsOf } from '../variants/conditions';
import { isFree, outerEndsOf, partsAt, routingsOf, type Routing, type Wire } from '../wires/wires';
import { hasEmptyPath, impliedNodeOf, hasSeparateEnds } from './routes';
import { positionsNow, recordRoute, type RecordedRoute, type Stop } from './stops';

export type RoutePlan = { walk: Walk; obstacle?: undefined } | { walk?: undefined; obstacle: string };

export const lacksRoute = memoByElement((wire: Wire): boolean => {
  const routings = routingsOf(wire);
  return routings.length === 0 || (routings.some(hasEmptyPath) && hasSeparateEnds(wire));
});

/**
 * The positions at which the route may meet an end, or the reason why there are none. For a wire's first route, a part
 * that is not placed is where its other wires end.
 */
function positionsOf(stop: Stop, isFirstRoute: boolean): Position[] | string {
  const [{ end }, positions] = [stop, positionsNow(stop)];
  if (positions.length > 0) return positions;
  const [part] = !end || isFree(end) ? [] : partsAt(end);
  const node = part && isFirstRoute ? impliedNodeOf(part) : undefined;
  return node ? [{ node }] : part ? `"${part.name}" is not placed` : 'an end is free';
}

/** A routing must pass its mandatory segments, and avoids segments that exist only in other variants. */
function constraintsOf(routing: Routing | undefined): RouteOptions | undefined {
  const [mandatory, own] = routing ? [routing.refs('MandatorySegment'), conditionsOf(routing)] : [[], []];
  const isOfOtherVariant = (segment: Segment): boolean =>
    conditionsOf(segment).length > 0 && !conditionsOf(segment).some((each) => own.includes(each));
  return mandatory.length + own.length > 0
    ? { mandatory, avoids: own.length > 0 ? isOfOtherVariant : undefined }
    : undefined;
}

function shortest(starts: Position[], goals: Position[], constraints: RouteOptions | undefined): Walk | undefined {
  const walks = starts.flatMap((from) =>
    !constraints && from.node && goals.every((goal) => goal.node)
      ? goals.map((goal) => walkBetweenNodes(from.node, goal.node!))
      : [shortestWalk(from, goals, constraints)],
  );
  return walks.length === 1 ? walks[0] : minBy(present(walks), extentOfWalk);
}

/** The edit may have given the wire an end that it lacked. */
function outerStopsOf(wire: Wire, { first, last }: RecordedRoute): [Stop, Stop] {
  const ends = outerEndsOf(wire);
  return [
    { ...first, end: ends[0] },
    { ...last, end: ends[1] },
  ];
}

const contactedTaps = ({ taps }: RecordedRoute): Stop[] => taps.filter(({ end }) => end!.exists && !isFree(end));

/** The taps that a new route has to pass, as far as their places are known. */
export function waypointsOf(before: RecordedRoute): Waypoint[] {
  return contactedTaps(before)
    .map(positionsNow)
    .filter((positions) => positions.length > 0);
}

/** Such a tap is somewhere on the old route, so a new route has to stay as near to that as it can. */
export const hasTapAtUnknownPlace = (before: RecordedRoute): boolean =>
  waypointsOf(before).length < contactedTaps(before).length;

/** Whether the walk meets all of the wire's ends where they are now, each at the entry that was recorded. */
export function meetsAllEnds(wire: Wire, walk: Walk, before: RecordedRoute): boolean {
  const meets = (stop: Stop, i: number): boolean => {
    const positions = positionsNow(stop);
    return positions.length === 0 || positions.some((each) => samePosition(each, i === 0 ? walk.from : walk.to));
  };
  return outerStopsOf(wire, before).every(meets) && passesAll(walk, waypointsOf(before));
}

/**
 * Plans a wire's route from its first end past its taps to its last. `before` is its previous route, which gives the
 * entries in use and the ends that are in no placed part. With `followsBefore`, the new route also follows the previous
 * one as far as it can.
 */
export function planRoute(
  wire: Wire,
  routing: Routing | undefined,
  before = recordRoute(wire, routing),
  followsBefore = false,
): RoutePlan {
  const isFirstRoute = !before.route && (!routing || hasEmptyPath(routing));
  const [first, last] = outerStopsOf(wire, before);
  const [starts, goals] = [positionsOf(first, isFirstRoute), positionsOf(last, isFirstRoute)];
  if (typeof starts === 'string') return { obstacle: starts };
  if (typeof goals === 'string') return { obstacle: goals };
  const taps = contactedTaps(before).map((tap) => positionsOf(tap, isFirstRoute));
  const unplaced = taps.find((each) => typeof each === 'string');
  if (unplaced && !before.route) return { obstacle: unplaced };
  const waypoints = taps.filter((each) => typeof each !== 'string');

  const own = constraintsOf(routing);
  const preferred = followsBefore || unplaced ? new Set(before.segments) : undefined;
  const constraints = preferred || waypoints.length > 0 ? { ...own, preferred, waypoints } : own;
  try {
    const walk = shortest(starts, goals, constraints);
    const isNew = (segment: Segment): boolean =>
      !own?.mandatory?.includes(segment) && !(before.route && before.segments.includes(segment));
    const foreign = walk?.steps.find(({ segment }) => own?.avoids?.(segment) && isNew(segment));
    if (foreign)
      return {
        obstacle: `the only way for "${routing!.name}" is segment "${foreign.segment.name}", of another variant`,
      };
    if (walk) return { walk };
  } catch (error) {
    if (error instanceof InputError) return { obstacle: error.message };
    throw error;
  }
  const [from, ...onward] = [starts, ...waypoints, goals].map(([position]) => `"${elementAt(position!).name}"`);
  const through = own?.mandatory?.length ? ' through the mandatory segments' : '';
  return { obstacle: `no path leads from ${from} to ${onward.join(' and on to ')}${through}` };
}
