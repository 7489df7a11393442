import * as z from 'zod';
import { defineCommand, member, name } from '../command';
import { scopeAround, scopeOf } from '../resolve';
import { withConsequences } from './consequences';
import { checkCount, checkedTarget } from './constraints';
import { fieldNamed, resolveAny } from './lookup';

export const setReferences = defineCommand({
  schema: z.strictObject({
    op: z.literal('setReferences'),
    element: name,
    field: z.string(),
    targets: z.array(name),
    member,
  }),
  label: 'Set reference',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const element = resolveAny(scope, command.element, (each) => each.supports(command.field));
    const field = fieldNamed(element.vecClass, command.field, 'reference');
    const old = element.refIds(field.name);
    // Faulty ids that are there already may stay, so that a list can be mended one entry at a time.
    const existing = new Set(old);
    const ids = command.targets.map((target) =>
      existing.has(target) ? target : checkedTarget(scopeAround(scope, element), field, target).id,
    );
    if (ids.length > 0 && ids.join(' ') === old.join(' ')) return;
    checkCount(field, ids.length, Math.max(old.length, element.rowsOf(field.name).length));
    withConsequences(tx, element, field.name, () => tx.setIds(element, field.name, ids));
  },
});
