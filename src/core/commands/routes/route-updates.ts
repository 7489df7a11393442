// Keeps routes right through an edit of the topology or a placement: they are recorded before it, and mended after it.
import type { Transaction } from '../../document/transaction';
import { partOf, type Part } from '../../harness/parts/parts';
import { hasTapAtUnknownPlace, meetsAllEnds, planRoute, type RoutePlan } from '../../harness/routes/route-plans';
import { placedPositionsOf, routedLengthMm, routeOf } from '../../harness/routes/routes';
import { hasLeftItsPlace, recordRoute, type RecordedRoute } from '../../harness/routes/stops';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { isShorter } from '../../harness/topology/path-measures';
import { samePosition, type Position } from '../../harness/topology/positions';
import type { Segment } from '../../harness/topology/topology';
import { listedSegments } from '../../harness/topology/walks';
import {
  isWrapper,
  wireEndsOf,
  partsAt,
  routingsOf,
  routingsThrough,
  wireEndsIn,
  wireName,
  wireOf,
  wiresOf,
  wiresRoutedBy,
  type Routing,
  type Wire,
} from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type { VecFile } from '../../model/vec';
import { counted, listed, mm, quotedNames } from '../../wording';
import { recordLengths } from '../lengths/update-lengths';
import { prepareFirstRoutes } from './first-routes';
import { dropRoute, reportObstacles, writeRoutes, type PlannedRoute } from './write-routes';

export interface EditedElements {
  /** The segments that change their length or are deleted. */
  segments?: readonly Segment[];
  /** The parts that move. */
  parts?: readonly Part[];
  /** The file in which the edit may join parts of the topology that were apart. */
  joinsIn?: VecFile;
}

interface RouteBefore {
  wire: Wire;
  routing: Routing;
  before: RecordedRoute;
  endPositions: Position[][];
  /** Only a route that was the shortest is shortened. A detour is somebody's choice, and stays. */
  wasShortest: boolean;
}

/** A modular connector takes its inserts along. */
function wiresIn(part: Part): Wire[] {
  const housings = new Set([part]);
  for (const housing of housings) {
    const inserts = housing.subtree().flatMap((each) => each.as('ModularSlotReference')?.refs('UsedInserts') ?? []);
    for (const insert of present(inserts.map(partOf))) housings.add(insert);
  }
  return [...housings].flatMap(wireEndsIn).map(wireOf);
}

const endPositionsOf = (wire: Wire): Position[][] => wireEndsOf(wire).map(placedPositionsOf);

/** Returns undefined where the route stays as it is. */
function replan(
  tx: Transaction,
  { wire, routing, before, endPositions, wasShortest }: RouteBefore,
): RoutePlan | undefined {
  const isBroken = before.segments.some((segment) => !segment.exists);
  const current = isBroken ? undefined : routeOf(wire, routing);
  const hasMoved = endPositionsOf(wire).some((positions, i) =>
    positions.some((each, k) => !endPositions[i]?.[k] || !samePosition(each, endPositions[i][k])),
  );
  const isCutOff = hasMoved && !(current && meetsAllEnds(wire, current, before));
  if (routing.flag('SpecialRouted')) {
    if (isCutOff)
      tx.notify(`Wire "${wireName(wire)}" is specially routed and was left alone, but no longer reaches its end.`);
    return undefined;
  }
  // The way out to where a tap was is no detour to keep.
  const hasLeftTap = hasMoved && before.taps.some(hasLeftItsPlace);
  if (!isBroken && !isCutOff && !wasShortest && !hasLeftTap) return undefined;
  const plan = planRoute(wire, routing, before, !wasShortest);
  if (!isBroken && !isCutOff && !(current && isShorter(plan.walk, current))) return undefined;
  return plan.walk ? { walk: { ...plan.walk, listedBackwards: before.route?.listedBackwards } } : plan;
}

function changesPath({ routing, walk }: PlannedRoute): boolean {
  const ids = listedSegments(walk).map(({ id }) => id);
  return ids.join() !== routing?.child('Path')?.refIds('Segment').join();
}

/** A connector that is not placed is found only by its wires' routes. */
function reportPartsToPlace(tx: Transaction, unrouted: readonly Wire[]): void {
  const ends = unrouted.flatMap(wireEndsOf).filter((end) => placedPositionsOf(end).length === 0);
  const lost = unique(ends.flatMap((end) => partsAt(end).slice(0, 1))).filter((part) =>
    wireEndsIn(part)
      .map(wireOf)
      .every((wire) => unrouted.includes(wire) || routingsOf(wire).length === 0),
  );
  if (lost.length > 0) tx.notify(`To be placed before their wires can be routed again: ${quotedNames(lost, 20)}.`);
}

/** Call this before the edit. Call the function that it returns afterwards, to update the routes and lengths. */
export function prepareRouteUpdate({ segments = [], parts = [], joinsIn }: EditedElements): (tx: Transaction) => void {
  const addFirstRoutes = prepareFirstRoutes(joinsIn ? wiresOf(joinsIn) : parts.flatMap(wiresIn));
  const wires = unique([...routingsThrough(segments).flatMap(wiresRoutedBy), ...parts.flatMap(wiresIn)]);
  const lengths = wires.map((wire) => [wire, recordLengths(wire)] as const);
  const routesBefore = wires.flatMap((wire) =>
    routingsOf(wire).map((routing): RouteBefore => {
      const before = recordRoute(wire, routing);
      const wasShortest =
        !!before.route &&
        !hasTapAtUnknownPlace(before) &&
        !isShorter(planRoute(wire, routing, before).walk, before.route);
      return { wire, routing, before, wasShortest, endPositions: endPositionsOf(wire) };
    }),
  );
  return (tx) => {
    const plans = routesBefore.flatMap((each) => {
      const plan = each.wire.exists && each.routing.exists ? replan(tx, each) : undefined;
      return plan ? { wire: each.wire, routing: each.routing, ...plan } : [];
    });
    const mended = plans.filter((plan): plan is typeof plan & PlannedRoute => !!plan.walk);
    const names = unique(mended.filter(changesPath).map(({ wire }) => wireName(wire)));
    reportObstacles(
      tx,
      plans.filter(({ wire }) => !isWrapper(wire)),
    );
    if (names.length > 0) tx.notify(`${counted(names.length, 'wire')} re-routed: ${listed(names, 20)}.`);
    reportPartsToPlace(
      tx,
      plans.flatMap(({ wire, walk }) => (walk ? [] : wire)),
    );
    writeRoutes(tx, mended, new Map());
    for (const { routing, walk } of plans) if (!walk && routing.exists) dropRoute(tx, routing);
    writeRoutes(tx, [], new Map(lengths.filter(([wire]) => wire.exists)));
    const changes = (parts.length > 0 ? lengths : []).flatMap(([wire, { routedMm: before }]) => {
      const after = wire.exists ? routedLengthMm(wire) : undefined;
      return before !== undefined && after !== undefined && !lengthsAgree(before, after)
        ? `${wireName(wire)} from ${mm(before)} to ${mm(after)}`
        : [];
    });
    if (changes.length > 0) tx.notify(`Wire lengths changed: ${listed(changes)}.`);
    addFirstRoutes(tx);
  };
}
