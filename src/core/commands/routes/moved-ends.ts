// Updates a wire's route and DMU length when its ends go into other cavities or parts.
import type { Transaction } from '../../document/transaction';
import { modularConnectorsOf, withInserts } from '../../harness/connectors/inserts';
import { knownLengthMm } from '../../harness/lengths/cut-length';
import type { Part } from '../../harness/parts/parts';
import { meetsAllEnds, planRoute, type RoutePlan } from '../../harness/routes/route-plans';
import { impliedNodeOf, placedPositionsOf, routedLengthMm } from '../../harness/routes/routes';
import { hasLeftItsPlace, recordRoute, type Stop } from '../../harness/routes/stops';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { isShorter } from '../../harness/topology/path-measures';
import { samePosition, type Position } from '../../harness/topology/positions';
import type { Node } from '../../harness/topology/topology';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import {
  isFree,
  outerEndsOf,
  partsAt,
  routingsOf,
  siblingsOf,
  tapsOf,
  wireName,
  wireOf,
  type Routing,
  type Wire,
  type WireEnd,
} from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { mm } from '../../wording';
import { recordLengths } from '../lengths/update-lengths';
import { routingsToEdit } from './routings';
import { dropRoute, reportObstacles, writeRoutes, type PlannedRoute } from './write-routes';

/** A modular connector and its inserts are in one place. */
const housingsAround = (part: Part): Part[] => unique([part, ...modularConnectorsOf(part)].flatMap(withInserts));
const includesPosition = (places: readonly Position[], position: Position): boolean =>
  places.some((each) => samePosition(each, position));

const allEndsOf = (wire: Wire): (WireEnd | undefined)[] => [...outerEndsOf(wire), ...tapsOf(wire)];

function snapshotOf(wire: Wire) {
  const routes = routingsOf(wire).map((routing) => {
    const before = recordRoute(wire, routing);
    const isDetour = !!before.route && isShorter(planRoute(wire, routing, before).walk, before.route);
    return { routing, before, isDetour };
  });
  const ends = allEndsOf(wire).map((end) => ({
    housings: (end ? partsAt(end).slice(0, 1) : []).flatMap(housingsAround),
    places: end ? placedPositionsOf(end) : [],
  }));
  return { wire, routes, ends, lengths: recordLengths(wire) };
}

type WireSnapshot = ReturnType<typeof snapshotOf>;
/**
 * The positions at which an end has to be after the edit. It is undefined if the end may stay, and is the end's part if
 * the position of that part is unknown.
 */
type EndTarget = Position[] | Part | undefined;
type WirePlan = { wire: Wire; routing: Routing | undefined } & RoutePlan;

function endTargetsOf({ wire, ends }: WireSnapshot, implied: ReadonlyMap<Part, Node | undefined>): EndTarget[] {
  return allEndsOf(wire).map((end, i) => {
    const [part] = end ? partsAt(end) : [];
    if (!end || !part) return undefined;
    const [places, before] = [placedPositionsOf(end), ends[i]!];
    const isSame =
      places.length === before.places.length && places.every((each) => includesPosition(before.places, each));
    if (places.length > 0) return isSame ? undefined : places;
    if (before.housings.includes(part)) return undefined;
    const [node] = present(housingsAround(part).map((each) => implied.get(each)));
    // If the end was free, its route is the only hint of where the connector is, so the route stays.
    return node ? [{ node }] : before.housings.length === 0 ? [] : part;
  });
}

function replan(tx: Transaction, { wire, routes }: WireSnapshot, endTargets: EndTarget[]): WirePlan[] {
  if (endTargets.every((target) => !target)) return [];
  if (routes.length === 0)
    return outerEndsOf(wire).some(isFree) ? [] : [{ wire, routing: undefined, ...planRoute(wire, undefined) }];
  const lost = endTargets.find((target): target is Part => !!target && !Array.isArray(target));
  /** An end in a part that is not placed goes to where that part's other wires are. */
  const retarget = (stop: Stop, i: number): Stop => {
    const [target, end] = [endTargets[i], allEndsOf(wire)[i]];
    const isImplied = Array.isArray(target) && placedPositionsOf(end!).length === 0;
    return isImplied ? { ...stop, position: target[0] ?? stop.position } : stop;
  };
  return routes.flatMap(({ routing, before, isDetour }): WirePlan[] => {
    const { route } = before;
    const [first, last, ...taps] = [before.first, before.last, ...before.taps].map(retarget);
    const retargeted = { ...before, first: first!, last: last!, taps };
    const isMet = !!route && !lost && meetsAllEnds(wire, route, retargeted);
    if (isMet && (routing.flag('SpecialRouted') || !before.taps.some(hasLeftItsPlace))) return [];
    if (routing.flag('SpecialRouted')) {
      tx.notify(`Wire "${wireName(wire)}" is specially routed and was left alone, but no longer reaches its end.`);
      return [];
    }
    if (lost) return [{ wire, routing, obstacle: `"${lost.name}" is not placed` }];
    const { walk, obstacle } = planRoute(wire, routing, retargeted, isDetour);
    const plan: RoutePlan = walk ? { walk: { ...walk, listedBackwards: route?.listedBackwards } } : { obstacle };
    return [{ wire, routing, ...plan }];
  });
}

/** Runs `work`, which moves `ends`, and then updates their wires. `targets` are the parts that the ends may go into. */
export function withMovedEnds(
  tx: Transaction,
  ends: readonly WireEnd[],
  targets: readonly Part[],
  work: () => void,
): void {
  const snapshots = unique(ends.map(wireOf)).map(snapshotOf);
  const implied = new Map(targets.flatMap(housingsAround).map((part) => [part, impliedNodeOf(part)]));
  work();

  const plans = snapshots.flatMap((each) => replan(tx, each, endTargetsOf(each, implied)));
  reportObstacles(tx, plans);
  const lost = plans.flatMap(({ wire, routing, walk }) =>
    routing && !walk ? { wire, at: routingsOf(wire).indexOf(routing) } : [],
  );
  writeRoutes(
    tx,
    plans.filter((plan): plan is WirePlan & PlannedRoute => !!plan.walk),
    new Map(),
  );
  // With no routing of its own, a core would take its cable's or its connection's. So it keeps an empty one.
  for (const { wire, at } of lost.reverse()) {
    const isShared = siblingsOf(wire).length > 1 || !!wire.ref('Connection');
    const own = routingsToEdit(tx, wire, true)[at]!;
    if (isShared) tx.link(own.child('Path')!, 'Segment', []);
    else dropRoute(tx, own);
  }
  writeRoutes(tx, [], new Map(snapshots.map(({ wire, lengths }) => [wire, lengths])));
  for (const { wire, lengths } of snapshots) {
    const [lengthMm, afterMm] = [lengths.routedMm, routedLengthMm(wire)];
    if (lengthMm !== undefined && afterMm !== undefined && !lengthsAgree(lengthMm, afterMm))
      tx.notify(`Wire "${wireName(wire)}" is now ${mm(afterMm)} long, not ${mm(lengthMm)}.`);
    // Another cavity may have another add-on, even where the route stays.
    if (knownLengthMm(wire, 'Production') && !boughtAssemblyOf(wire))
      tx.notify(
        'A moved end may need another add-on. "Write lengths" (writeLengths) calculates Production lengths anew.',
      );
  }
}
