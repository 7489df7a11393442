// Builds and runs the commands behind the inspector's field controls.
import type { Command } from '../../../core/commands';
import { addressOf } from '../../../core/model/address';
import { classWords } from '../../../core/model/names';
import type { Vec } from '../../../core/model/vec';
import { useDeletion } from '../../document/deletion';
import { useDocument } from '../../document/document';
import { nameOf } from '../../ui/element-labels';

export const addressed = (element: Vec<unknown>) => ({
  element: addressOf(element),
  member: useDocument().memberOf(element),
});

export const setValues = (element: Vec<unknown>, field: string, value: (string | number)[]): Command => ({
  op: 'setField',
  ...addressed(element),
  field,
  value,
});

export const setTargets = (element: Vec<unknown>, field: string, targets: string[]): boolean =>
  useDocument().run({ op: 'setReferences', ...addressed(element), field, targets });

export function isRemovable({ parent, field: name }: Vec<unknown>): boolean {
  if (!parent) return false;
  const field = parent.vecClass?.fields.get(name);
  return field?.kind === 'owned' && (field.min === 0 || parent.rowsOf(name).length > field.min);
}

export const askToRemove = (element: Vec<unknown>): void =>
  useDeletion().propose(`Remove ${nameOf(element)} (${classWords(element)})?`, 'Remove', {
    op: 'removeElement',
    ...addressed(element),
  });
