import * as z from 'zod';
import { refuse } from '../../errors';
import { kindOf, placementsOf } from '../../harness/parts/parts';
import { defineCommand, member, name } from '../command';
import { unplacePart } from '../parts/removal';
import { resolvePart, scopeOf } from '../resolve';

export const unplace = defineCommand({
  schema: z.strictObject({ op: z.literal('unplace'), part: name, member }),
  label: 'Take off the harness',
  run(tx, workspace, command) {
    const part = resolvePart(scopeOf(workspace, command.member), command.part);
    if (kindOf(part) === 'splice') refuse(`"${part.name}" is a splice: move it or delete it`);
    if (placementsOf(part).length === 0) refuse(`"${part.name}" is not placed`);
    unplacePart(tx, part);
  },
});
