// One edit of a table's cells, which is made of several commands.
import { runCommand, type Command } from '../../../../core/commands';
import type { Scope } from '../../../../core/commands/resolve';
import type { Transaction } from '../../../../core/document/transaction';
import { withContext } from '../../../../core/errors';
import type { VecFile } from '../../../../core/model/vec';
import type { Workspace } from '../../../../core/package/workspace';

export class CellEdit {
  constructor(
    readonly tx: Transaction,
    readonly workspace: Workspace,
  ) {}

  scopeOf(file: VecFile): Scope {
    return { workspace: this.workspace, files: [file] };
  }

  /** A refusal starts with `cell`, which names the cell for the user. */
  run(cell: string, file: VecFile, command: Command): void {
    withContext(cell, () => runCommand(this.tx, this.workspace, { ...command, member: this.workspace.pathOf(file) }));
  }
}
