import * as z from 'zod';
import { refuse } from '../../errors';
import { isValidValue, respelled } from '../../model/simple-types';
import { defineCommand } from '../command';
import { repairTargetFields, resolveRepairTarget } from './repair-target';

/** Corrects the values of a field that are invalid only by their capitals or their padding. */
export const respellValues = defineCommand({
  schema: z.strictObject({ op: z.literal('respellValues'), ...repairTargetFields, field: z.string() }),
  label: 'Correct spelling',
  run(tx, workspace, command) {
    const element = resolveRepairTarget(workspace, command);
    const { file } = element;
    const field = element.vecClass?.fields.get(command.field);
    if (field?.kind !== 'value') refuse(`"${element.name}" has no value "${command.field}"`);
    for (const row of element.rowsOf(field.name)) {
      const text = file.tree.paddedText(row);
      const corrected = isValidValue(file.schema, field.type, text)
        ? undefined
        : respelled(file.schema, field.type, text);
      if (corrected === undefined) continue;
      tx.rewrite(file, row, corrected);
      // The misspelt literal was not understood, so lengths and other figures may change once it is corrected.
      if (corrected !== text.trim()) tx.notify(`${field.name} "${text.trim()}" is now "${corrected}".`);
    }
  },
});
