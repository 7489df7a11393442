import type { Vec } from '../model/vec';
import type { Transaction } from './transaction';

/**
 * The outermost element that would be invalid without this element. A placement, for example, needs its only location.
 */
function outermostDependant(element: Vec): Vec {
  const { parent, field } = element;
  const isNeeded = parent?.vecClass?.fields.get(field)?.required && parent.rowsOf(field).length === 1;
  return isNeeded ? outermostDependant(parent) : element;
}

/**
 * Removes an element and every reference to it. Elements that require such a reference are removed too, and returned.
 */
export function removeWithUses(tx: Transaction, element: Vec<unknown>): Vec[] {
  if (!element.exists) return [];
  const removed = element.subtree();
  tx.remove(element);
  const dependants: Vec[] = [];
  for (const target of removed) {
    for (const { owner, field } of target.uses()) {
      if (!owner.exists) continue;
      const isLast = owner.refIds(field).every((id) => id === target.id);
      if (isLast && owner.vecClass?.fields.get(field)?.required) {
        const dependant = outermostDependant(owner);
        dependants.push(dependant, ...removeWithUses(tx, dependant));
      } else tx.substitute(owner, field, target, []);
    }
  }
  return dependants;
}

export function removeIfUnused(tx: Transaction, element: Vec<unknown> | undefined): void {
  if (element?.exists && element.uses().length === 0) tx.remove(element);
}
