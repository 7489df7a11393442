// Writes the routes of many wires. An edit invalidates many cached results, so all planning comes before the writing.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import type { RoutePlan } from '../../harness/routes/route-plans';
import { routedLengthMm } from '../../harness/routes/routes';
import { readSplice } from '../../harness/splices/splices';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { elementAt } from '../../harness/topology/positions';
import { listedSegments, walkLengthMm, type Walk } from '../../harness/topology/walks';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { conditionsOf } from '../../harness/variants/conditions';
import {
  dmuLengthMm,
  outerEndsOf,
  partsAt,
  routingsOf,
  wireName,
  type Routing,
  type Wire,
} from '../../harness/wires/wires';
import { groupBy } from '../../lists';
import { cachedName } from '../../model/names';
import { blocking, forEachTask, flatMapTask, mapTask, type Task } from '../../task';
import { listed, mm } from '../../wording';
import { updateLengths, reportNoLength, dmuAfterMm, type LengthsBefore } from '../lengths/update-lengths';
import { setReception } from '../splices/contacts';
import { routingsNear, routingsToEdit, setRoute } from './routings';

export interface PlannedRoute {
  wire: Wire;
  /** Undefined for a wire that has no routing yet. */
  routing: Routing | undefined;
  walk: Walk;
}

/** An end in an oriented splice that has no side yet takes the one that it arrives at. */
function sidesToSet({ wire, walk }: PlannedRoute) {
  return outerEndsOf(wire).flatMap((end, i) => {
    const splice =
      end &&
      partsAt(end)
        .map(readSplice)
        .find((each) => each?.oriented);
    if (!splice || splice.contacts.find((contact) => contact.end === end)?.reception) return [];
    const reception = splice.receptions.find(({ node }) => node && node === (i === 0 ? walk.from : walk.to).node);
    return reception ? { part: splice.part, end, reference: reception.reference } : [];
  });
}

function* addRoutingsTask(tx: Transaction, plans: readonly PlannedRoute[]): Task {
  const planned = yield* mapTask(plans, (plan) => ({
    ...plan,
    name: wireName(plan.wire),
    near: elementAt(plan.walk.from),
  }));
  for (const [topology, group] of groupBy(planned, ({ near }) => near.parent!)) {
    const taken = new Set(yield* mapTask(topology.file.all('Routing'), cachedName));
    const drafts = yield* mapTask(group, ({ wire, walk, name }) => {
      const Identification = taken.has(name) ? undefined : name;
      taken.add(name);
      return draft('Routing', {
        Identification,
        RoutedElement: wire,
        Path: draft('Path', { Segment: listedSegments(walk) }),
      });
    });
    const container = routingsNear(tx, group[0]!.near);
    yield* forEachTask(drafts, (each) => tx.add(container, 'Routing', each));
  }
}

/** Writes the routes, and then the lengths of each wire in `lengthsBefore`. */
export function* writeRoutesTask(
  tx: Transaction,
  plans: readonly PlannedRoute[],
  lengthsBefore: ReadonlyMap<Wire, LengthsBefore>,
): Task {
  const fresh = plans.filter((plan) => !plan.routing);
  const freshLengths = new Map(yield* mapTask(fresh, ({ wire, walk }) => [wire, walkLengthMm(walk)] as const));
  const sides = yield* flatMapTask(plans, sidesToSet);
  for (const [wire, group] of groupBy(plans, (plan) => plan.wire)) {
    if (freshLengths.has(wire)) continue;
    const stated = routingsOf(wire);
    const editable = routingsToEdit(tx, wire);
    for (const { routing, walk } of group) setRoute(tx, editable[stated.indexOf(routing!)]!, walk);
    yield;
  }
  yield* addRoutingsTask(tx, fresh);
  yield* forEachTask(sides, ({ part, end, reference }) => setReception(tx, part, end, reference));

  const changes = yield* mapTask(lengthsBefore, ([wire, before]) => {
    const after = freshLengths.has(wire) ? freshLengths.get(wire) : routedLengthMm(wire);
    return { wire, before, after, stated: dmuLengthMm(wire) };
  });
  const withoutLength = changes.filter(
    ({ before, after, stated }) => before.routedMm === undefined && after === 0 && !stated,
  );
  reportNoLength(
    tx,
    withoutLength.map(({ wire }) => wire),
  );
  for (const { wire, before, after, stated } of changes) {
    // A first route without a length, such as a bridge within one connector, must not replace a stated length.
    if (before.routedMm === undefined && !after) continue;
    const dmuMm = before.routedMm === undefined && stated !== undefined ? dmuAfterMm(wire, before, after) : undefined;
    if (dmuMm !== undefined && !lengthsAgree(stated, dmuMm) && !boughtAssemblyOf(wire))
      tx.notify(`The DMU length of wire "${wireName(wire)}" went from ${mm(stated)} to ${mm(dmuMm)}.`);
    updateLengths(tx, wire, before, after);
    yield;
  }
}

export const writeRoutes = blocking(writeRoutesTask);

/**
 * Removes a route that cannot be mended, so that its remains are not taken for a shorter route. A routing with a
 * variant or with mandatory segments stays, with an empty path.
 */
export function dropRoute(tx: Transaction, routing: Routing): void {
  const path = routing.child('Path');
  if (path && (conditionsOf(routing).length > 0 || routing.ref('MandatorySegment'))) tx.link(path, 'Segment', []);
  else removeWithUses(tx, routing);
}

export function reportObstacles(tx: Transaction, plans: readonly ({ wire: Wire } & RoutePlan)[]): void {
  for (const [obstacle, group] of groupBy(plans, (plan) => plan.obstacle)) {
    const names = [...new Set(group.map(({ wire }) => `"${wireName(wire)}"`))];
    if (obstacle)
      tx.notify(`${names.length > 1 ? 'Wires' : 'Wire'} ${listed(names, Infinity)} cannot be routed: ${obstacle}.`);
  }
}
