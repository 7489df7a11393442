import * as z from 'zod';
import { defineCommand } from '../command';
import { repairTargetFields, resolveRepairTarget } from './repair-target';

export const sortFields = defineCommand({
  schema: z.strictObject({ op: z.literal('sortFields'), ...repairTargetFields }),
  label: 'Put fields in order',
  run: (tx, workspace, command) => tx.sortFields(resolveRepairTarget(workspace, command)),
});
