// How a wire's route and DMU length follow when its ends go into other cavities or parts.
import type { Transaction } from '../../document/transaction';
import { hostsOf, withInserts } from '../../harness/connectors/inserts';
import type { Part } from '../../harness/parts/parts';
import { agree } from '../../harness/placements/dimensions';
import { planRoute, type RoutePlan } from '../../harness/routes/route-plans';
import { impliedNodeOf, placedPositionsOf, routedLengthMm, routeOf } from '../../harness/routes/routes';
import { isShorter } from '../../harness/topology/path-measures';
import { samePosition, type Position } from '../../harness/topology/positions';
import type { Node } from '../../harness/topology/topology';
import type { Walk } from '../../harness/topology/walks';
import {
  isFree,
  outerEndsOf,
  partsAt,
  routingsOf,
  siblingsOf,
  wireName,
  wireOf,
  type Routing,
  type Wire,
  type WireEnd,
} from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { mm } from '../../wording';
import { dropRoute, reportObstacles, writeRoutes, type Rerouting } from './rerouting';
import { pointToWriteLengths, routingsToEdit } from './routings';

/** A modular connector and its inserts are in one place. */
const bodyOf = (part: Part): Part[] => unique([part, ...hostsOf(part)].flatMap(withInserts));
const holds = (places: readonly Position[], position: Position): boolean =>
  places.some((each) => samePosition(each, position));

function noteWire(wire: Wire) {
  const routes = routingsOf(wire).map((routing) => {
    const route = routeOf(wire, routing);
    return { routing, route, isDetour: !!route && isShorter(planRoute(wire, routing, route).walk, route) };
  });
  const ends = outerEndsOf(wire).map((end) => ({
    body: (end ? partsAt(end).slice(0, 1) : []).flatMap(bodyOf),
    places: end ? placedPositionsOf(end) : [],
  }));
  return { wire, routes, ends, lengthMm: routedLengthMm(wire) };
}

type Noted = ReturnType<typeof noteWire>;
/** Where an end now has to be: undefined where it may stay, and a part where that part's place is not known. */
type Goal = Position[] | Part | undefined;
type Plan = { wire: Wire; routing: Routing | undefined } & RoutePlan;

function goalsOf({ wire, ends }: Noted, implied: ReadonlyMap<Part, Node | undefined>): Goal[] {
  return outerEndsOf(wire).map((end, i) => {
    const [part] = end ? partsAt(end) : [];
    if (!part) return undefined;
    const [places, before] = [placedPositionsOf(end!), ends[i]!];
    const isSame = places.length === before.places.length && places.every((each) => holds(before.places, each));
    if (places.length > 0) return isSame ? undefined : places;
    if (before.body.includes(part)) return undefined;
    const [node] = present(bodyOf(part).map((each) => implied.get(each)));
    // A free end's route is all that is known of where the connector is.
    return node ? [{ node }] : before.body.length === 0 ? [] : part;
  });
}

function replan(tx: Transaction, { wire, routes }: Noted, goals: Goal[]): Plan[] {
  if (goals.every((goal) => !goal)) return [];
  if (routes.length === 0)
    return outerEndsOf(wire).some(isFree) ? [] : [{ wire, routing: undefined, ...planRoute(wire, undefined) }];
  return routes.flatMap(({ routing, route, isDetour }): Plan[] => {
    const stops = route ? [route.from, route.to] : [];
    const isMet = (goal: Goal, i: number): boolean =>
      !goal || (Array.isArray(goal) && (goal.length === 0 || holds(goal, stops[i]!)));
    if (route && goals.every(isMet)) return [];
    if (routing.flag('SpecialRouted')) {
      tx.notify(`Wire "${wireName(wire)}" is specially routed and was left alone, but no longer reaches its end.`);
      return [];
    }
    const lost = goals.find((goal): goal is Part => !!goal && !Array.isArray(goal));
    if (lost) return [{ wire, routing, obstacle: `"${lost.name}" is not placed` }];
    const [from, to] = stops.map((stop, i) => (goals[i] as Position[] | undefined)?.[0] ?? stop);
    const aimed: Walk | undefined = route && { ...route, from: from!, to: to! };
    const { walk, obstacle } = planRoute(wire, routing, aimed, isDetour);
    const plan: RoutePlan = walk ? { walk: { ...walk, listedBackwards: route?.listedBackwards } } : { obstacle };
    return [{ wire, routing, ...plan }];
  });
}

/** Runs `work`, which changes what holds `ends`. `targets` are the parts that they may go into. */
export function withMovedEnds(
  tx: Transaction,
  ends: readonly WireEnd[],
  targets: readonly Part[],
  work: () => void,
): void {
  const noted = unique(ends.map(wireOf)).map(noteWire);
  const implied = new Map(targets.flatMap(bodyOf).map((part) => [part, impliedNodeOf(part)]));
  work();

  const plans = noted.flatMap((each) => replan(tx, each, goalsOf(each, implied)));
  reportObstacles(tx, plans);
  const lost = plans.flatMap(({ wire, routing, walk }) =>
    routing && !walk ? { wire, at: routingsOf(wire).indexOf(routing) } : [],
  );
  writeRoutes(
    tx,
    plans.filter((plan): plan is Plan & Rerouting => !!plan.walk),
    new Map(),
  );
  // With no routing of its own, a core would take its cable's or its connection's. So it keeps an empty one.
  for (const { wire, at } of lost.reverse()) {
    const isShared = siblingsOf(wire).length > 1 || !!wire.ref('Connection');
    const own = routingsToEdit(tx, wire, true)[at]!;
    if (isShared) tx.link(own.child('Path')!, 'Segment', []);
    else dropRoute(tx, own);
  }
  writeRoutes(tx, [], new Map(noted.map(({ wire, lengthMm }) => [wire, lengthMm])));
  for (const { wire, lengthMm } of noted) {
    const now = routedLengthMm(wire);
    if (lengthMm !== undefined && now !== undefined && !agree(lengthMm, now))
      tx.notify(`Wire "${wireName(wire)}" is now ${mm(now)} long, not ${mm(lengthMm)}.`);
    // Another cavity may have another add-on, even where the route stays.
    pointToWriteLengths(tx, wire);
  }
}
