import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { kindOf, roleOf, type Part } from '../../harness/parts/parts';
import { figure } from '../../wording';

/** VEC 1.1 has no TapeRole, and states the overlap as free text. */
export function setTapeOverlap(tx: Transaction, part: Part, percent: number): void {
  const [role, tapeRole] = [roleOf(part, 'WireProtectionRole'), roleOf(part, 'TapeRole')];
  if (tapeRole) {
    for (const row of tapeRole.rowsOf('TapeOverlap')) tx.remove(part.file.at(row));
    tx.set(tapeRole, 'TapeOverlapRelative', Number(figure(percent / 100, 6)));
  } else if (kindOf(part) === 'tape' && role?.supports('TapeOverlap')) tx.set(role, 'TapeOverlap', `${percent}%`);
  else refuse(`"${part.name}" is not described as a tape, so it has no overlap`);
}
