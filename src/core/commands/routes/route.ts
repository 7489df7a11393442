import * as z from 'zod';
import { lacksRoute } from '../../harness/routes/route-plans';
import { wiresOf } from '../../harness/wires/wires';
import { unique } from '../../lists';
import { filterTask } from '../../task';
import { defineLongCommand, member, name } from '../command';
import { resolveWires, scopeOf } from '../resolve';
import { routeWiresTask } from './route-wires';

export const route = defineLongCommand({
  schema: z
    .strictObject({ op: z.literal('route'), wires: z.array(name).optional(), all: z.boolean().optional(), member })
    .refine(({ wires, all }) => !(wires && all), 'give "wires" or "all", not both'),
  label: 'Route wires',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const wires = command.wires
      ? unique(resolveWires(scope, command.wires))
      : yield* filterTask(scope.files.flatMap(wiresOf), (wire) => command.all || lacksRoute(wire));
    yield* routeWiresTask(tx, wires);
  },
});
