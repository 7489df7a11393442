import type { Transaction } from '../../document/transaction';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/element';
import type { OwnedField } from '../../model/field-types';
import { lengthDraft, setLength } from '../values';

/** Sets an optional length, in the unit and with the tolerance that it has. `null` removes it. */
export function setLengthField<T>(tx: Transaction, owner: Vec<T>, field: OwnedField<T>, mm: number | null): void {
  const stated = owner.child(field) as Vec<V.NumericalValue> | undefined;
  if (mm === null) return stated && tx.remove(stated);
  if (stated) setLength(tx, stated, mm);
  else tx.add(owner, field, lengthDraft(tx, owner.file, mm) as never);
}
