import type { Vec } from '../model/vec';
import type { Transaction } from './transaction';

/** The outermost element that the schema does not allow without this one: a placement, for its only location. */
function incompleteWithout(element: Vec): Vec {
  const { parent, field } = element;
  const isNeeded = parent?.vecClass?.fields.get(field)?.required && parent.rowsOf(field).length === 1;
  return isNeeded ? incompleteWithout(parent) : element;
}

/**
 * Removes an element and leaves no dangling reference: it leaves every list, and whatever cannot exist without it
 * goes too. Returns those dependants.
 */
export function removeWithUses(tx: Transaction, element: Vec<unknown>): Vec[] {
  if (!element.exists) return [];
  const parts = element.subtree();
  tx.remove(element);
  const dependants: Vec[] = [];
  for (const part of parts) {
    for (const { owner, field } of part.uses()) {
      if (!owner.exists) continue;
      const isLast = owner.refIds(field).every((id) => id === part.id);
      if (isLast && owner.vecClass?.fields.get(field)?.required) {
        const whole = incompleteWithout(owner);
        dependants.push(whole, ...removeWithUses(tx, whole));
      } else tx.substitute(owner, field, part, []);
    }
  }
  return dependants;
}

export function removeIfUnused(tx: Transaction, element: Vec<unknown> | undefined): void {
  if (element?.exists && element.uses().length === 0) tx.remove(element);
}
