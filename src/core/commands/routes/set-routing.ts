import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { planRoute } from '../../harness/routes/route-plans';
import { routeOf } from '../../harness/routes/routes';
import { entriesOf, recordRoute } from '../../harness/routes/stops';
import { elementAt, samePosition } from '../../harness/topology/positions';
import { routingsOf, wireName, type Routing, type Wire } from '../../harness/wires/wires';
import { unique } from '../../lists';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { recordLengths } from '../lengths/update-lengths';
import { resolveSegment, resolveWire, scopeAround, scopeOf } from '../resolve';
import { routeWires } from './route-wires';
import { routingsToEdit } from './routings';
import { writeRoutes } from './write-routes';

const cannotRoute = (wire: Wire, obstacle: string | undefined): never =>
  refuse(`wire "${wireName(wire)}" cannot be routed: ${obstacle}`);

/** `name` is that of the entry's node, or the name or XML id of its location. */
function routeToEntry(tx: Transaction, wire: Wire, routing: Routing, name: string): void {
  const before = recordRoute(wire, routing);
  const entries = (['first', 'last'] as const).flatMap((side) =>
    entriesOf(before[side].end, before[side].routing).map((each) => ({ ...each, side })),
  );
  const [entry, ...others] = entries.filter(({ location, position }) =>
    [location.id, location.name, elementAt(position).name].includes(name),
  );
  const choice =
    listed(unique(entries.map(({ position }) => `"${elementAt(position).name}"`))) || 'no choice of entries';
  if (!entry || others.some(({ location }) => location !== entry.location))
    refuse(`"entry" must name one bundle entry of wire "${wireName(wire)}"; it has ${choice}`);
  const { side, position } = entry;
  const plan = planRoute(wire, routing, { ...before, [side]: { ...before[side], goals: [position] } });
  const walk = { ...(plan.walk ?? cannotRoute(wire, plan.obstacle)), listedBackwards: before.route?.listedBackwards };
  const at = routingsOf(wire).indexOf(routing);
  writeRoutes(tx, [{ wire, routing, walk }], new Map([[wire, recordLengths(wire)]]));
  const reached = routeOf(wire, routingsOf(wire)[at]!)?.[side === 'first' ? 'from' : 'to'];
  if (reached && !samePosition(reached, position))
    refuse(`a path cannot tell entry "${name}" from another on its segment; split the segment between them`);
}

export const setRouting = defineCommand({
  schema: z.strictObject({
    op: z.literal('setRouting'),
    wire: name,
    /** Needed where the wire has a routing for each variant. */
    routing: name.optional(),
    mandatory: z.array(name).optional(),
    /** The bundle entry that the wire is to use, at a connector that has several. */
    entry: name.optional(),
    special: z.boolean().optional(),
    member,
  }),
  label: 'Change routing',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const wire = resolveWire(scope, command.wire);
    if (routingsOf(wire).length === 0) routeWires(tx, [wire]);
    const stated = routingsOf(wire);
    if (stated.length === 0) cannotRoute(wire, planRoute(wire, undefined).obstacle);
    const chosen = stated.filter((each) => [undefined, each.id, each.name].includes(command.routing));
    if (chosen.length !== 1)
      refuse(`"routing" must name one routing of wire "${wireName(wire)}": ${listed(stated.map((each) => each.name))}`);
    const routing = routingsToEdit(tx, wire)[stated.indexOf(chosen[0]!)]!;

    if ((command.mandatory || command.entry) && routing.flag('SpecialRouted') && command.special === undefined)
      refuse(`wire "${wireName(wire)}" is specially routed; to change its route, give "special" too`);
    if (command.mandatory) {
      tx.link(
        routing,
        'MandatorySegment',
        unique(command.mandatory.map((each) => resolveSegment(scopeAround(scope, wire), each))),
      );
      const { obstacle } = planRoute(wire, routing);
      if (obstacle) cannotRoute(wire, obstacle);
      routeWires(tx, [wire], (each) => each === routing);
    }
    if (command.entry) routeToEntry(tx, wire, routing, command.entry);
    if (command.special !== undefined && command.special !== routing.flag('SpecialRouted'))
      tx.set(routing, 'SpecialRouted', command.special || undefined);
  },
});
