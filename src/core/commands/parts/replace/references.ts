// The references inside a role, by which it uses the points, receptions, slots and pins of its part.
import { removeWithUses } from '../../../document/removal';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { partOf } from '../../../harness/parts/parts';
import { present, unique } from '../../../lists';
import { classWords } from '../../../model/names';
import type { Vec } from '../../../model/vec';
import { listed, quotedList } from '../../../wording';

export type Element = Vec<unknown>;

export const targetOf = (reference: Element, field: string): Element | undefined =>
  reference.file.byId(reference.refIds(field)[0] ?? '');

/** A reference that was named after its target is named after the new one. */
export function retarget(tx: Transaction, reference: Element, field: string, target: Element, nameField: string): void {
  const nameOf = (element: Element | undefined, own: string) => (element as Vec<never> | undefined)?.text(own as never);
  const [oldName, newName] = [nameOf(targetOf(reference, field), nameField), nameOf(target, nameField)];
  if (newName && oldName && nameOf(reference, 'Identification') === oldName)
    tx.setTexts(reference, 'Identification', [newName]);
  tx.setIds(reference, field, [target.id]);
}

export const isInUse = (element: Element): boolean =>
  element.subtree().some((each) => each.uses().length > 0 || heldIdsOf(each).length > 0);

const HELD_FIELDS = ['UsedInserts', 'UsedSupplementaryParts', 'UsedPlugs', 'UsedSeals', 'AssociatedWireElementRef'];
const heldIdsOf = (reference: Element): string[] => HELD_FIELDS.flatMap((field) => reference.refIds(field));

/** Removes what the new part has no counterpart for, unless a wire or an insert would lose its place by that. */
export function dropReference(tx: Transaction, reference: Element, label: string): void {
  const [{ name }, inside] = [partOf(reference)!, reference.subtree()];
  const partsNamed = (ids: string[]): string =>
    quotedList(ids.map((id) => partOf(reference.file.byId(id))?.name ?? id));
  const inserts = inside.flatMap((each) => each.refIds('UsedInserts'));
  if (inserts.length > 0)
    refuse(`${label} of "${name}" holds ${partsNamed(inserts)}, but the new part has none for it`);
  const users = inside.flatMap((each) => each.uses());
  const contact = users.find(({ field }) => /^(Mounted|EquippedCavityRef$)/.test(field))?.owner.closest('ContactPoint');
  if (contact) refuse(`${label} of "${name}" is used by contact "${contact.name}", but the new part has none for it`);
  const held = inside.flatMap(heldIdsOf);
  if (held.length > 0) tx.notify(`The new part of "${name}" has no ${label}, which held ${partsNamed(held)}.`);
  const kinds = unique(present(users.map(({ owner }) => classWords(owner).toLowerCase())));
  if (kinds.length > 0)
    tx.notify(`The new part of "${name}" has no ${label}, so its use is removed from: ${listed(kinds)}.`);
  removeWithUses(tx, reference);
}
