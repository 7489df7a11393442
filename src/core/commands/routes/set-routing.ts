import * as z from 'zod';
import { refuse } from '../../errors';
import { planRoute } from '../../harness/routes/route-plans';
import { routingsOf, wireName } from '../../harness/wires/wires';
import { unique } from '../../lists';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { resolveSegment, resolveWire, scopeAround, scopeOf } from '../resolve';
import { routeWires } from './route-wires';
import { routingsToEdit } from './routings';

export const setRouting = defineCommand({
  schema: z.strictObject({
    op: z.literal('setRouting'),
    wire: name,
    /** Needed where the wire has a routing for each variant. */
    routing: name.optional(),
    mandatory: z.array(name).optional(),
    special: z.boolean().optional(),
    member,
  }),
  label: 'Change routing',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const wire = resolveWire(scope, command.wire);
    const cannot = (obstacle: string | undefined): never =>
      refuse(`wire "${wireName(wire)}" cannot be routed: ${obstacle}`);
    if (routingsOf(wire).length === 0) routeWires(tx, [wire]);
    const stated = routingsOf(wire);
    if (stated.length === 0) cannot(planRoute(wire, undefined).obstacle);
    const chosen = stated.filter((each) => [undefined, each.id, each.name].includes(command.routing));
    if (chosen.length !== 1)
      refuse(`"routing" must name one routing of wire "${wireName(wire)}": ${listed(stated.map((each) => each.name))}`);
    const routing = routingsToEdit(tx, wire)[stated.indexOf(chosen[0]!)]!;

    if (command.mandatory) {
      if (routing.flag('SpecialRouted') && command.special === undefined)
        refuse(`wire "${wireName(wire)}" is specially routed; to change its route, give "special" too`);
      tx.link(
        routing,
        'MandatorySegment',
        unique(command.mandatory.map((each) => resolveSegment(scopeAround(scope, wire), each))),
      );
      const { obstacle } = planRoute(wire, routing);
      if (obstacle) cannot(obstacle);
      routeWires(tx, [wire], (each) => each === routing);
    }
    if (command.special !== undefined && command.special !== routing.flag('SpecialRouted'))
      tx.set(routing, 'SpecialRouted', command.special || undefined);
  },
});
