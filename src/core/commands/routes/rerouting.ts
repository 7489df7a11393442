// Writing the routes of many wires. An edit ends many cached answers, so all planning comes before it.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { agree } from '../../harness/placements/dimensions';
import type { RoutePlan } from '../../harness/routes/route-plans';
import { routedLengthMm } from '../../harness/routes/routes';
import { readSplice } from '../../harness/splices/splices';
import { elementAt } from '../../harness/topology/positions';
import { listedSegments, walkLengthMm, type Walk } from '../../harness/topology/walks';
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
import { setReception } from '../splices/contacts';
import { routingsNear, routingsToEdit, setRoute, updateLengths } from './routings';

export interface Rerouting {
  wire: Wire;
  /** Undefined for a wire that gets its first. */
  routing: Routing | undefined;
  walk: Walk;
}

/** An end in an oriented splice that has no side yet takes the one that it arrives at. */
function sidesToSet({ wire, walk }: Rerouting) {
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

function* addingRoutings(tx: Transaction, plans: readonly Rerouting[]): Task {
  const planned = yield* mapTask(plans, (plan) => ({
    ...plan,
    name: wireName(plan.wire),
    near: elementAt(plan.walk.from),
  }));
  for (const [topology, own] of groupBy(planned, ({ near }) => near.parent!)) {
    const taken = new Set(yield* mapTask(topology.file.all('Routing'), cachedName));
    const drafts = yield* mapTask(own, ({ wire, walk, name }) => {
      const Identification = taken.has(name) ? undefined : name;
      taken.add(name);
      return draft('Routing', {
        Identification,
        RoutedElement: wire,
        Path: draft('Path', { Segment: listedSegments(walk) }),
      });
    });
    const container = routingsNear(tx, own[0]!.near);
    yield* forEachTask(drafts, (each) => tx.add(container, 'Routing', each));
  }
}

/** Writes the routes, and then the DMU length of each wire in `lengthsBefore`. */
export function* writingRoutes(
  tx: Transaction,
  plans: readonly Rerouting[],
  lengthsBefore: ReadonlyMap<Wire, number | undefined>,
): Task {
  const fresh = plans.filter((plan) => !plan.routing);
  const freshLengths = new Map(yield* mapTask(fresh, ({ wire, walk }) => [wire, walkLengthMm(walk)] as const));
  const sides = yield* flatMapTask(plans, sidesToSet);
  for (const [wire, own] of groupBy(plans, (plan) => plan.wire)) {
    if (freshLengths.has(wire)) continue;
    const stated = routingsOf(wire);
    const editable = routingsToEdit(tx, wire);
    for (const { routing, walk } of own) setRoute(tx, editable[stated.indexOf(routing!)]!, walk);
    yield;
  }
  yield* addingRoutings(tx, fresh);
  yield* forEachTask(sides, ({ part, end, reference }) => setReception(tx, part, end, reference));

  const changes = yield* mapTask(lengthsBefore, ([wire, before]) => {
    const after = freshLengths.has(wire) ? freshLengths.get(wire) : routedLengthMm(wire);
    return { wire, before, after, stated: dmuLengthMm(wire) };
  });
  for (const { wire, before, after, stated } of changes) {
    // A first route that has no length, such as a bridge within one connector, knows less than the file does.
    if (before === undefined && !after) continue;
    if (before === undefined && stated !== undefined && !agree(stated, after))
      tx.notify(`The DMU length of wire "${wireName(wire)}" went from ${mm(stated)} to ${mm(after)}.`);
    updateLengths(tx, wire, before, after);
    yield;
  }
}

export const writeRoutes = blocking(writingRoutes);

/** A route that cannot be mended must not pass for a shorter one. Its variant and its mandatory segments stay. */
export function dropRoute(tx: Transaction, routing: Routing): void {
  const path = routing.child('Path');
  if (path && (conditionsOf(routing).length > 0 || routing.ref('MandatorySegment'))) tx.link(path, 'Segment', []);
  else removeWithUses(tx, routing);
}

export function reportObstacles(tx: Transaction, plans: readonly ({ wire: Wire } & RoutePlan)[]): void {
  for (const [obstacle, own] of groupBy(plans, (plan) => plan.obstacle)) {
    const names = [...new Set(own.map(({ wire }) => `"${wireName(wire)}"`))];
    if (obstacle)
      tx.notify(`${names.length > 1 ? 'Wires' : 'Wire'} ${listed(names, Infinity)} cannot be routed: ${obstacle}.`);
  }
}
