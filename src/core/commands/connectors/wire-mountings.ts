// Adds a wire end to a contact point, and takes it out.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { mountingsHolding } from '../../harness/connectors/contacts';
import type { ContactPoint } from '../../harness/connectors/terminal-poles';
import type { WireEnd } from '../../harness/wires/wires';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

export function mount(tx: Transaction, point: ContactPoint, end: WireEnd): void {
  const [only, ...more] = point.children('WireMounting');
  if (only && more.length === 0) tx.include(only, 'ReferencedWireEnd', end);
  else tx.add(point, 'WireMounting', draft('WireMounting', { ReferencedWireEnd: end }));
}

/** Takes the end out of a mounting or its detail, and removes that element if no other end is left in it. */
export function release(tx: Transaction, holder: Vec<V.WireMounting | V.WireMountingDetail>, end: WireEnd): void {
  if (holder.refIds('ReferencedWireEnd').every((id) => id === end.id)) removeWithUses(tx, holder);
  else tx.substitute(holder, 'ReferencedWireEnd', end, []);
}

export const detailsOf = (mounting: Vec<V.WireMounting>, end: WireEnd): Vec<V.WireMountingDetail>[] =>
  mounting.children('WireMountingDetail').filter((detail) => detail.refs('ReferencedWireEnd').includes(end));

export function unmount(tx: Transaction, point: ContactPoint, end: WireEnd): void {
  for (const mounting of mountingsHolding(point, end)) {
    for (const detail of detailsOf(mounting, end)) release(tx, detail, end);
    release(tx, mounting, end);
  }
}
