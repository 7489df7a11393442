// The path that a wire should take, or the reason why it cannot be routed.
import { memoByElement } from '../../cache';
import { InputError } from '../../errors';
import { minBy, present } from '../../lists';
import { walkBetweenNodes } from '../topology/network';
import { elementAt, type Position } from '../topology/positions';
import { shortestWalk, type RouteOptions } from '../topology/router';
import type { Segment } from '../topology/topology';
import { extentOfWalk, type Walk } from '../topology/walks';
import { conditionsOf } from '../variants/conditions';
import {
  isFree,
  outerEndsOf,
  partsAt,
  routingsOf,
  wireEndsOf,
  type Routing,
  type Wire,
  type WireEnd,
} from '../wires/wires';
import { hasEmptyPath, impliedNodeOf, hasSeparateEnds, placedPositionsOf } from './routes';

export type RoutePlan = { walk: Walk; obstacle?: undefined } | { walk?: undefined; obstacle: string };

export const lacksRoute = memoByElement((wire: Wire): boolean => {
  const routings = routingsOf(wire);
  return routings.length === 0 || (routings.some(hasEmptyPath) && hasSeparateEnds(wire));
});

/**
 * The positions at which the route may end, or the reason why there are none. They are where the end's part is placed,
 * or else where the route ended before, or else, for a wire's first route, where the part's other wires end.
 */
function endPositionsOf(
  end: WireEnd | undefined,
  before: Position | undefined,
  isFirstRoute: boolean,
): Position[] | string {
  const placed = end ? placedPositionsOf(end) : [];
  if (placed.length > 0) return placed;
  if (before && elementAt(before).exists) return [before];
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

/**
 * Plans a wire's route. `before` is its previous route, which gives the ends that are in no placed part. With
 * `followsBefore`, the new route also follows the previous one as far as it can.
 */
export function planRoute(wire: Wire, routing: Routing | undefined, before?: Walk, followsBefore = false): RoutePlan {
  if (wireEndsOf(wire).length > 2) return { obstacle: 'there are more than two ends' };
  const [first, last] = outerEndsOf(wire);
  const isFirstRoute = !before && (!routing || hasEmptyPath(routing));
  const [starts, goals] = [
    endPositionsOf(first, before?.from, isFirstRoute),
    endPositionsOf(last, before?.to, isFirstRoute),
  ];
  if (typeof starts === 'string') return { obstacle: starts };
  if (typeof goals === 'string') return { obstacle: goals };

  const own = constraintsOf(routing);
  const constraints =
    followsBefore && before ? { ...own, preferred: new Set(before.steps.map((step) => step.segment)) } : own;
  try {
    const walk = shortest(starts, goals, constraints);
    const isNew = (segment: Segment): boolean =>
      !own?.mandatory?.includes(segment) && !before?.steps.some((step) => step.segment === segment);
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
  const [from, to] = [starts, goals].map(([position]) => position && elementAt(position).name);
  const through = own?.mandatory?.length ? ' through the mandatory segments' : '';
  return { obstacle: `no path leads from "${from}" to "${to}"${through}` };
}
