// Which way a wire should run, or why it cannot be routed.
import { memoByElement } from '../../cache';
import { InputError } from '../../errors';
import { minBy, present } from '../../lists';
import { walkBetweenNodes } from '../topology/network';
import { elementAt, type Position } from '../topology/positions';
import { shortestWalk, type RouteWishes } from '../topology/router';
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
import { hasEmptyPath, impliedNodeOf, isSpread, placedPositionsOf } from './routes';

export type RoutePlan = { walk: Walk; obstacle?: undefined } | { walk?: undefined; obstacle: string };

export const lacksRoute = memoByElement((wire: Wire): boolean => {
  const routings = routingsOf(wire);
  return routings.length === 0 || (routings.some(hasEmptyPath) && isSpread(wire));
});

/** Where its part is placed; else where the route ended before; else, for a first route, where the part's other wires end. */
function goalsOf(end: WireEnd | undefined, before: Position | undefined, isFirst: boolean): Position[] | string {
  const placed = end ? placedPositionsOf(end) : [];
  if (placed.length > 0) return placed;
  if (before && elementAt(before).exists) return [before];
  const [part] = isFree(end) ? [] : partsAt(end!);
  const node = part && isFirst ? impliedNodeOf(part) : undefined;
  return node ? [{ node }] : part ? `"${part.name}" is not placed` : 'an end is free';
}

/** A variant's routing keeps off the segments that exist only in other variants. */
function wishesOf(routing: Routing | undefined): RouteWishes | undefined {
  const [mandatory, own] = routing ? [routing.refs('MandatorySegment'), conditionsOf(routing)] : [[], []];
  const isForeign = (segment: Segment): boolean =>
    conditionsOf(segment).length > 0 && !conditionsOf(segment).some((each) => own.includes(each));
  return mandatory.length + own.length > 0 ? { mandatory, avoids: own.length > 0 ? isForeign : undefined } : undefined;
}

function shortest(starts: Position[], goals: Position[], wishes: RouteWishes | undefined): Walk | undefined {
  const walks = starts.flatMap((from) =>
    !wishes && from.node && goals.every((goal) => goal.node)
      ? goals.map((goal) => walkBetweenNodes(from.node, goal.node!))
      : [shortestWalk(from, goals, wishes)],
  );
  return walks.length === 1 ? walks[0] : minBy(present(walks), extentOfWalk);
}

/** `before` is the route so far. It holds the ends that no placed part holds; with `keeps`, its course counts too. */
export function planRoute(wire: Wire, routing: Routing | undefined, before?: Walk, keeps = false): RoutePlan {
  if (wireEndsOf(wire).length > 2) return { obstacle: 'there are more than two ends' };
  const [first, last] = outerEndsOf(wire);
  const isFirst = !before && (!routing || hasEmptyPath(routing));
  const [starts, goals] = [goalsOf(first, before?.from, isFirst), goalsOf(last, before?.to, isFirst)];
  if (typeof starts === 'string') return { obstacle: starts };
  if (typeof goals === 'string') return { obstacle: goals };

  const own = wishesOf(routing);
  const wishes = keeps && before ? { ...own, preferred: new Set(before.steps.map((step) => step.segment)) } : own;
  try {
    const walk = shortest(starts, goals, wishes);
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
  const [from, to] = [starts, goals].map(([position]) => elementAt(position!).name);
  const through = own?.mandatory?.length ? ' through the mandatory segments' : '';
  return { obstacle: `no path leads from "${from}" to "${to}"${through}` };
}
