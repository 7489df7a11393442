import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, member, name } from '../command';
import { recordLengths } from '../lengths/update-lengths';
import { resolveSplice, scopeOf } from '../resolve';
import { attach } from './contacts';
import { spliceNodesOf } from './splice-nodes';
import { spliceRoutesOf } from './splice-routes';
import { chooseWires, freeEndOf, wireUp } from './wiring';

const names = z.array(name).optional();

export const connectWires = defineCommand({
  schema: z.strictObject({ op: z.literal('connectWires'), splice: name, wires: names, cut: names, member }),
  label: 'Add wires to splice',
  run(tx, workspace, command) {
    const splice = resolveSplice(scopeOf(workspace, command.member), command.splice);
    const scope = { workspace, files: [splice.part.file] };
    const { joining, cut } = chooseWires(scope, splice, command.wires, command.cut);
    const lengthsBefore = new Map(joining.map((wire) => [wire, recordLengths(wire)]));
    const newEnds = joining.map((wire) => freeEndOf(tx, wire, splice.centre));
    if (!splice.placement && cut.length === 0) return newEnds.forEach((end) => attach(tx, splice.part, end));
    if (splice.nodes.length === 0) refuse(`splice "${splice.name}" is on no node of its own; place it first`);
    const routes = newEnds.flatMap((end) => spliceRoutesOf(tx, end));
    wireUp(tx, workspace, splice.part, spliceNodesOf(splice), { routes, newEnds, cut, lengthsBefore });
  },
});
