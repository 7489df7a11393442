import * as z from 'zod';
import { defineCommand, member, name, point } from '../command';
import { scopeOf } from '../resolve';
import { createNode, resolveTopology } from './nodes';

export const addNode = defineCommand({
  schema: z.strictObject({
    op: z.literal('addNode'),
    name: name.optional(),
    point: point.optional(),
    topology: name.optional(),
    member,
  }),
  label: 'Add node',
  run(tx, workspace, command) {
    createNode(
      tx,
      resolveTopology(tx, scopeOf(workspace, command.member), command.topology),
      command.name,
      command.point,
    );
  },
});
