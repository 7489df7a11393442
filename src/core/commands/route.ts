import * as z from 'zod';
import { lacksRoute } from '../harness/route-plans';
import { wiresOf, type Wire } from '../harness/wires';
import { unique } from '../lists';
import { defineCommand, member, name } from './command';
import { resolveWires, scopeOf } from './resolve';
import { routeWires } from './wires/route-wires';

export const route = defineCommand({
  schema: z
    .strictObject({ op: z.literal('route'), wires: z.array(name).optional(), all: z.boolean().optional(), member })
    .refine(({ wires, all }) => !(wires && all), 'give "wires" or "all", not both'),
  label: 'Route wires',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const every = (): Wire[] => scope.files.flatMap(wiresOf).filter((wire) => command.all || lacksRoute(wire));
    routeWires(tx, command.wires ? unique(resolveWires(scope, command.wires)) : every());
  },
});
