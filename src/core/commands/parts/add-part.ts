import * as z from 'zod';
import { defineCommand, member, name } from '../command';
import { newName } from '../naming';
import { scopeOf } from '../resolve';
import { resolveTopology } from '../topology/nodes';
import { addAccessories } from './accessories';
import { partChoice } from './definition';
import { createPart } from './occurrence';

export const addPart = defineCommand({
  schema: z.strictObject({
    op: z.literal('addPart'),
    name,
    part: partChoice,
    accessories: z.array(name).optional(),
    topology: name.optional(),
    member,
  }),
  label: 'Add part',
  run(tx, workspace, command) {
    const topology = resolveTopology(tx, scopeOf(workspace, command.member), command.topology);
    const part = createPart(
      tx,
      workspace,
      topology,
      newName(topology.file, 'OccurrenceOrUsage', command.name, ''),
      command.part,
    );
    addAccessories(tx, workspace, part, true, command.accessories);
  },
});
