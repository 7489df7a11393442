import * as z from 'zod';
import { defineCommand } from '../command';
import { ELEMENT, elementOf } from './element-input';

export const sortFields = defineCommand({
  schema: z.strictObject({ op: z.literal('sortFields'), ...ELEMENT }),
  label: 'Put fields in order',
  run: (tx, workspace, command) => tx.sortFields(elementOf(workspace, command)),
});
