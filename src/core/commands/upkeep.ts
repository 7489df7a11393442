// What must follow an edit of the topology or of a placement: routes, wire lengths, dimensions, protection lengths.
import type { Transaction } from '../document/transaction';
import { agree, measuredMm } from '../harness/dimensions';
import { coveredMm, type OnWay } from '../harness/layers';
import { partOf, placedParts, roleOf, type Part } from '../harness/parts';
import { samePosition, type Position } from '../harness/positions';
import { planRoute, type RoutePlan } from '../harness/route-plans';
import { placedPositionsOf, routedLengthMm, routeOf } from '../harness/routes';
import { statedWalk } from '../harness/spans';
import { EPSILON, type Segment } from '../harness/topology';
import { extentOfWalk, listedSegments, type Walk } from '../harness/walks';
import { isWrapper, outerEndsOf, routingsOf, siblingsOf, wireEndsIn, wireName, wireOf } from '../harness/wires';
import type { Routing, Wire } from '../harness/wires';
import { unique } from '../lists';
import type { VecFile } from '../model/file';
import { lengthMm } from '../model/units';
import { counted, listed, mm } from '../wording';
import { refreshDimension } from './topology/dimensions';
import { setLength } from './values';
import { dropRoute, reportObstacles, writeRoutes, type Rerouting } from './wires/rerouting';

export interface Touched {
  /** Those whose length changes, or that go. */
  segments?: readonly Segment[];
  /** Those that move. */
  parts?: readonly Part[];
}

export function routingsThrough(segments: readonly Segment[]): Routing[] {
  const paths = segments.flatMap((segment) => segment.usedBy('Path', 'Segment'));
  return unique(paths.flatMap((path) => path.parent!.as('Routing') ?? []));
}

export function wiresRoutedBy(routing: Routing): Wire[] {
  const routed = routing.ref('RoutedElement');
  const wire = routed?.as('WireElementReference');
  const candidates = wire ? siblingsOf(wire) : (routed?.usedBy('WireElementReference', 'Connection') ?? []);
  return candidates.filter((each) => routingsOf(each).includes(routing));
}

/** A modular connector takes its inserts along. */
function wiresIn(part: Part): Wire[] {
  const inserts = part.subtree().flatMap((each) => each.as('ModularSlotReference')?.refs('UsedInserts') ?? []);
  return [part, ...inserts.flatMap((role) => partOf(role) ?? [])].flatMap(wireEndsIn).map(wireOf);
}

const placesOf = (wire: Wire): Position[][] => outerEndsOf(wire).map((end) => (end ? placedPositionsOf(end) : []));
const isShorter = (a: Walk | undefined, b: Walk): boolean => !!a && extentOfWalk(a) < extentOfWalk(b) - EPSILON;

function noteRoutes({ segments = [], parts = [] }: Touched) {
  const through = new Set(routingsThrough(segments));
  return unique([...[...through].flatMap(wiresRoutedBy), ...parts.flatMap(wiresIn)]).map((wire) => ({
    wire,
    lengthMm: routedLengthMm(wire),
    places: placesOf(wire),
    routes: routingsOf(wire).map((routing) => {
      const route = routeOf(wire, routing);
      const segments = routing.child('Path')?.refs('Segment') ?? [];
      // A detour is somebody's choice, and stays.
      const wasShortest = !!route && through.has(routing) && !isShorter(planRoute(wire, routing, route).walk, route);
      return { routing, route, segments, wasShortest };
    }),
  }));
}

function followRoutes(tx: Transaction, noted: ReturnType<typeof noteRoutes>): void {
  const living = noted.filter(({ wire }) => wire.exists);
  const plans = living.flatMap(({ wire, places, routes }) => {
    const hasMoved = placesOf(wire).some((now, i) => now.length > 0 && !sameSet(now, places[i]!));
    return routes.flatMap(
      ({ routing, route, segments, wasShortest }): ({ wire: Wire; routing: Routing } & RoutePlan)[] => {
        const isBroken = segments.some((segment) => !segment.exists);
        if (!routing.exists || !(isBroken || hasMoved || wasShortest)) return [];
        const now = isBroken ? undefined : routeOf(wire, routing);
        const reaches = (end: Position, i: number): boolean =>
          placesOf(wire)[i]!.length === 0 || placesOf(wire)[i]!.some((each) => samePosition(each, end));
        const isWhole = !!now && [now.from, now.to].every(reaches);
        if (routing.flag('SpecialRouted')) {
          if (hasMoved && !isWhole)
            tx.notify(
              `Wire "${wireName(wire)}" is specially routed and was left alone, but no longer reaches its end.`,
            );
          return [];
        }
        const plan = planRoute(wire, routing, route, !wasShortest);
        if (!isBroken && (isWhole || !hasMoved) && !(wasShortest && now && isShorter(plan.walk, now))) return [];
        return [
          {
            wire,
            routing,
            ...(plan.walk ? { walk: { ...plan.walk, listedBackwards: route?.listedBackwards } } : plan),
          },
        ];
      },
    );
  });

  const mended = plans.filter((plan): plan is typeof plan & Rerouting => !!plan.walk);
  const isNewCourse = ({ routing, walk }: (typeof mended)[number]): boolean =>
    listedSegments(walk)
      .map(({ id }) => id)
      .join() !== routing.child('Path')?.refIds('Segment').join() || !routeOf(undefined, routing);
  const names = unique(mended.filter(isNewCourse).map(({ wire }) => wireName(wire)));
  const failed = plans.filter(({ wire, walk }) => !walk && !isWrapper(wire));
  reportObstacles(tx, failed);
  if (names.length > 0) tx.notify(`${counted(names.length, 'wire')} re-routed: ${listed(names, 20)}.`);
  writeRoutes(tx, mended, new Map());
  for (const { routing } of plans.filter(({ walk }) => !walk)) if (routing.exists) dropRoute(tx, routing);
  writeRoutes(tx, [], new Map(living.map(({ wire, lengthMm }) => [wire, lengthMm])));
}

function sameSet(a: readonly Position[], b: readonly Position[]): boolean {
  return a.length === b.length && a.every((each) => b.some((other) => samePosition(each, other)));
}

/** A stated length that was the covered one follows it. Any other may be a cut length, and is only reported. */
function followProtection(
  tx: Transaction,
  placement: OnWay,
  beforeMm: number | undefined,
  nowMm: number | undefined,
): void {
  for (const part of placedParts(placement)) {
    const stated = roleOf(part, 'WireProtectionRole')?.child('ProtectionLength');
    if (stated && nowMm !== undefined && agree(lengthMm(stated), beforeMm)) setLength(tx, stated, nowMm);
    else if (stated)
      tx.notify(
        `"${part.name}" now covers ${mm(nowMm)}, not ${mm(beforeMm)}. Its stated length of ${mm(lengthMm(stated))} was not changed.`,
      );
  }
}

export function withUpkeep<T>(tx: Transaction, file: VecFile, touched: Touched, work: () => T): T {
  const routes = noteRoutes(touched);
  const dimensions = file.all('Dimension').map((each) => [each, measuredMm(each), !!statedWalk(each)] as const);
  const protections = file.all('OnWayPlacement').map((each) => [each, coveredMm(each)] as const);
  const result = work();

  const differ = (a: number | undefined, b: number | undefined): boolean => a !== b && !agree(a, b);
  const stale = dimensions.filter(
    ([each, before, wasStated]) =>
      each.exists && (differ(before, measuredMm(each)) || (wasStated && !statedWalk(each))),
  );
  const covering = protections
    .filter(([each]) => each.exists)
    .map(([each, before]) => [each, before, coveredMm(each)] as const);
  followRoutes(tx, routes);
  for (const [dimension] of stale) refreshDimension(tx, dimension);
  for (const [each, before, now] of covering) if (differ(before, now)) followProtection(tx, each, before, now);
  return result;
}
