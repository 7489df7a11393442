import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { typeOfLength, type Wire } from '../../harness/wires/wires';
import { lengthDraft, putLength } from '../values';

/** Writes into the file's own entries of that type, however it spells them. `undefined` removes them. */
export function setWireLength(tx: Transaction, wire: Wire, type: 'DMU' | 'Production', mm: number | undefined): void {
  const entries = wire.children('WireLength').filter((each) => typeOfLength(each) === type);
  for (const entry of entries) {
    if (mm === undefined) removeWithUses(tx, entry);
    else putLength(tx, entry, 'LengthValue', mm);
  }
  if (entries.length === 0 && mm !== undefined)
    tx.add(wire, 'WireLength', draft('WireLength', { LengthType: type, LengthValue: lengthDraft(tx, wire.file, mm) }));
}
