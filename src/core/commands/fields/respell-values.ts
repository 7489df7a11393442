import * as z from 'zod';
import { refuse } from '../../errors';
import { isValidValue, respelled } from '../../model/simple-types';
import { defineCommand } from '../command';
import { ELEMENT, elementOf } from './element-input';

/** Corrects the values of a field that are invalid only by their capitals or their padding. */
export const respellValues = defineCommand({
  schema: z.strictObject({ op: z.literal('respellValues'), ...ELEMENT, field: z.string() }),
  label: 'Correct spelling',
  run(tx, workspace, command) {
    const element = elementOf(workspace, command);
    const { file } = element;
    const field = element.vecClass?.fields.get(command.field);
    if (field?.kind !== 'value') refuse(`"${element.name}" has no value "${command.field}"`);
    for (const row of element.rowsOf(field.name)) {
      const text = file.tree.paddedText(row);
      const right = isValidValue(file.schema, field.type, text) ? undefined : respelled(file.schema, field.type, text);
      if (right === undefined) continue;
      tx.rewrite(file, row, right);
      // Such a literal was not understood before, so figures may change with it.
      if (right !== text.trim()) tx.notify(`${field.name} "${text.trim()}" is now "${right}".`);
    }
  },
});
