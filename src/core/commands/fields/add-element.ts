import * as z from 'zod';
import type { AnyDraftValue, Draft } from '../../document/draft';
import { refuse, withContext } from '../../errors';
import type { Field } from '../../model/schema';
import type { Vec } from '../../model/vec';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { scopeAround, scopeOf, type Scope } from '../resolve';
import { withConsequences } from './consequences';
import { checkCount, checkedTarget, checkedValue } from './constraints';
import { fieldNamed, resolveAny } from './lookup';
import { scalar } from './set-field';

/** In `values`, a value is given as text, a reference as its target's name, and an owned element as a nested input. */
export interface NewElementInput {
  class?: string;
  values?: Record<string, NewItem | NewItem[]>;
}
export type NewItem = string | number | boolean | NewElementInput;

const item: z.ZodType<NewItem, NewItem> = z
  .lazy(() => z.union([scalar, z.strictObject(content)]))
  .meta({ id: 'FieldValue' });
const content = {
  class: z.string().optional(),
  values: z.record(z.string(), z.union([item, z.array(item)])).optional(),
};

function draftFor(scope: Scope, ownerField: Field, given: NewElementInput): Draft<never> {
  const { schema } = scope.files[0]!;
  const choices = schema.subclassesOf(ownerField.type);
  const wanted = given.class ?? (choices.length === 1 ? choices[0]!.name : ownerField.type);
  const vecClass =
    choices.find((each) => each.name === wanted) ??
    refuse(
      `the "class" of ${ownerField.name} must be one of ${listed(
        choices.map((each) => each.name),
        20,
      )}`,
    );

  const valueOf = (field: Field, each: NewItem) => {
    if ((typeof each === 'object') !== (field.kind === 'owned'))
      refuse(`${field.name} takes ${field.kind === 'owned' ? '{"class": …, "values": …}' : 'no object'}`);
    if (typeof each === 'object') return withContext(field.name, () => draftFor(scope, field, each));
    return field.kind === 'value' ? checkedValue(schema, field, each) : checkedTarget(scope, field, String(each));
  };
  for (const fieldName of Object.keys(given.values ?? {})) fieldNamed(vecClass, fieldName);
  const values: Record<string, AnyDraftValue> = {};
  for (const field of vecClass.fields.values()) {
    const items = [given.values?.[field.name] ?? []].flat();
    checkCount(field, items.length);
    values[field.name] = items.map((each) => valueOf(field, each));
  }
  return { className: vecClass.name, values };
}

export const addElement = defineCommand({
  schema: z.strictObject({ op: z.literal('addElement'), element: name, field: z.string(), ...content, member }),
  label: 'Add element',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const owner: Vec<unknown> = resolveAny(scope, command.element, (each) => each.supports(command.field));
    const field = fieldNamed(owner.vecClass, command.field, 'owned');
    const count = owner.rowsOf(field.name).length;
    checkCount(field, count + 1, count);
    const child = draftFor(scopeAround(scope, owner), field, command);
    withConsequences(tx, owner, field.name, () => tx.add(owner, field.name as never, child));
  },
});
