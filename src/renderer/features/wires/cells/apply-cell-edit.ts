import { reportAlteredAssemblies } from '../../../../core/commands/parts/altered-assemblies';
import type { Transaction } from '../../../../core/document/transaction';
import type { Workspace } from '../../../../core/package/workspace';
import { blocking, type Task } from '../../../../core/task';
import { useDocument } from '../../../document/document';
import { useLongEdit } from '../../../document/long-edit';
import { CellEdit } from './cell-edit';

/** An edit of more rows may take seconds. One of fewer must not open a dialog, which would swallow what is typed next. */
const MOST_ROWS_AT_ONCE = 5;

/** Runs `work` as one undo step. Returns false, and shows the reason, if it is refused before this returns. */
export function applyCellEdit(title: string, rowCount: number, work: (edit: CellEdit) => Task): boolean {
  const document = useDocument();
  function* editTask(tx: Transaction, workspace: Workspace): Task {
    yield* work(new CellEdit(tx, workspace));
    reportAlteredAssemblies(tx);
  }
  if (rowCount <= MOST_ROWS_AT_ONCE) return document.transact(title, blocking(editTask));
  const before = document.workspace!.history.checkpoint;
  document.transactLong(title, editTask);
  return !!useLongEdit().running || document.workspace!.history.checkpoint !== before;
}
