import type { Transaction } from '../../document/transaction';
import { hasTapAtUnknownPlace, waypointsOf, planRoute, type RoutePlan } from '../../harness/routes/route-plans';
import { recordRoute, type RecordedRoute } from '../../harness/routes/stops';
import { samePosition } from '../../harness/topology/positions';
import { EPSILON } from '../../harness/topology/topology';
import { extentOfWalk, type Walk } from '../../harness/topology/walks';
import { passesAll } from '../../harness/topology/waypoints';
import { routingsOf, wireName, type Routing, type Wire } from '../../harness/wires/wires';
import { blocking, flatMapTask, mapTask, type Task } from '../../task';
import { listed } from '../../wording';
import { recordLengths } from '../lengths/update-lengths';
import { reportObstacles, writeRoutesTask, type PlannedRoute } from './write-routes';

/** Of two equally short routes, the file's own stays. So does one that may lead to a tap whose place is unknown. */
function isAsGood(before: RecordedRoute, best: Walk, routing: Routing): boolean {
  const { route } = before;
  if (!route || !samePosition(route.from, best.from) || !samePosition(route.to, best.to)) return false;
  const passes = routing.refs('MandatorySegment').every((each) => route.steps.some(({ segment }) => segment === each));
  if (!passes || !passesAll(route, waypointsOf(before))) return false;
  return hasTapAtUnknownPlace(before) || Math.abs(extentOfWalk(route) - extentOfWalk(best)) <= EPSILON;
}

export function* routeWiresTask(
  tx: Transaction,
  wires: readonly Wire[],
  isEditable = (routing: Routing) => !routing.flag('SpecialRouted'),
): Task {
  const special: string[] = [];
  const plans = yield* flatMapTask(wires, (wire): ({ wire: Wire; routing: Routing | undefined } & RoutePlan)[] => {
    const routings = routingsOf(wire);
    if (routings.length === 0) return [{ wire, routing: undefined, ...planRoute(wire, undefined) }];
    if (routings.some((routing) => routing.flag('SpecialRouted') && !isEditable(routing))) special.push(wireName(wire));
    return routings.filter(isEditable).flatMap((routing) => {
      const before = recordRoute(wire, routing);
      const plan = planRoute(wire, routing, before);
      if (!plan.walk) return { wire, routing, ...plan };
      const walk = { ...plan.walk, listedBackwards: before.route?.listedBackwards };
      return isAsGood(before, walk, routing) ? [] : { wire, routing, walk };
    });
  });
  reportObstacles(tx, plans);
  if (special.length > 0) tx.notify(`Specially routed, and left alone: ${listed(special, 20)}.`);
  const possible = plans.filter((plan): plan is typeof plan & PlannedRoute => !!plan.walk);
  const lengths = yield* mapTask(possible, ({ wire }) => [wire, recordLengths(wire)] as const);
  yield* writeRoutesTask(tx, possible, new Map(lengths));
}

export const routeWires = blocking(routeWiresTask);
