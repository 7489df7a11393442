// Planning routes for many wires, then writing them. An edit clears every cache, so the two are kept apart.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { agree } from '../../harness/dimensions';
import { elementAt } from '../../harness/positions';
import type { RoutePlan } from '../../harness/route-plans';
import { routedLengthMm } from '../../harness/routes';
import { readSplice } from '../../harness/splices';
import { conditionsOf } from '../../harness/variants';
import { listedSegments, walkLengthMm, type Walk } from '../../harness/walks';
import { dmuLengthMm, outerEndsOf, partsAt, routingsOf, wireName, type Routing, type Wire } from '../../harness/wires';
import { groupBy } from '../../lists';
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

function addRoutings(tx: Transaction, plans: readonly Rerouting[]): void {
  const planned = plans.map((plan) => ({ ...plan, name: wireName(plan.wire), near: elementAt(plan.walk.from) }));
  for (const [topology, own] of groupBy(planned, ({ near }) => near.parent!)) {
    const taken = new Set(topology.file.all('Routing').map((routing) => routing.name));
    const drafts = own.map(({ wire, walk, name }) => {
      const Identification = taken.has(name) ? undefined : name;
      taken.add(name);
      return draft('Routing', {
        Identification,
        RoutedElement: wire,
        Path: draft('Path', { Segment: listedSegments(walk) }),
      });
    });
    tx.addAll(routingsNear(tx, own[0]!.near), 'Routing', drafts);
  }
}

/** Writes the routes, and then the DMU length of each wire in `lengthsBefore`. */
export function writeRoutes(
  tx: Transaction,
  plans: readonly Rerouting[],
  lengthsBefore: ReadonlyMap<Wire, number | undefined>,
): void {
  const fresh = plans.filter((plan) => !plan.routing);
  const freshLengths = new Map(fresh.map(({ wire, walk }) => [wire, walkLengthMm(walk)]));
  const sides = plans.flatMap(sidesToSet);
  for (const [wire, own] of groupBy(plans, (plan) => plan.wire)) {
    if (freshLengths.has(wire)) continue;
    const stated = routingsOf(wire);
    const editable = routingsToEdit(tx, wire);
    for (const { routing, walk } of own) setRoute(tx, editable[stated.indexOf(routing!)]!, walk);
  }
  addRoutings(tx, fresh);
  for (const { part, end, reference } of sides) setReception(tx, part, end, reference);

  const changes = [...lengthsBefore].map(([wire, before]) => {
    const after = freshLengths.has(wire) ? freshLengths.get(wire) : routedLengthMm(wire);
    return { wire, before, after, stated: dmuLengthMm(wire) };
  });
  for (const { wire, before, after, stated } of changes) {
    // A first route that has no length, such as a bridge within one connector, knows less than the file does.
    if (before === undefined && !after) continue;
    if (before === undefined && stated !== undefined && !agree(stated, after))
      tx.notify(`The DMU length of wire "${wireName(wire)}" went from ${mm(stated)} to ${mm(after)}.`);
    updateLengths(tx, wire, before, after);
  }
}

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
