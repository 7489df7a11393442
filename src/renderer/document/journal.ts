import { JOURNAL_VERSION, type FileInfo } from '../../bridge/journal';
import type { Workspace } from '../../core/package/workspace';
import { host } from '../host';
import type { BaseIds } from './base-ids';

interface UnsavedWork {
  workspace: Workspace;
  file: FileInfo & { token?: string };
  bases: BaseIds;
}

/** Keeps the host's journal in step with the unsaved work. Edits that come during one write share the next. */
export class Journal {
  private writing?: Promise<void>;
  private isBehind = false;
  /** The bases of the document that the host's journal is about. Absent while the host has no journal. */
  private journalledBases?: BaseIds;
  /** The journals that the work was restored from. They stay until the work is in a new journal, saved or discarded. */
  private readonly inherited: string[] = [];
  private hasFailed = false;

  constructor(
    private readonly unsaved: () => UnsavedWork | undefined,
    /** Called for the first failure only, until a write has worked again. */
    private readonly onFailure: (error: unknown) => void,
    /** During a long edit, whose half-done state must not be journalled, returns a promise of its end. */
    private readonly runningEdit?: () => Promise<unknown> | undefined,
  ) {}

  /** Starts at once unless a write is under way. Never fails. */
  update(): Promise<void> {
    this.isBehind = true;
    return (this.writing ??= this.catchUp());
  }

  /** Drops the journal that the work was restored from, once the work is safe elsewhere. */
  takeOver(id: string): Promise<void> {
    this.inherited.push(id);
    return this.update();
  }

  private async catchUp(): Promise<void> {
    while (this.isBehind) {
      this.isBehind = false;
      await this.write().then(
        () => (this.hasFailed = false),
        (error: unknown) => {
          if (!this.hasFailed) this.onFailure(error);
          this.hasFailed = true;
        },
      );
    }
    this.writing = undefined;
  }

  private async write(): Promise<void> {
    // Waits for a long edit to end, and drops another document's journal. Either wait may make the other necessary again.
    while (this.runningEdit?.() ?? (this.journalledBases && this.journalledBases !== this.unsaved()?.bases)) {
      await (this.runningEdit?.() ?? host.dropJournal().then(() => (this.journalledBases = undefined)));
    }
    const [unsaved, inherited] = [this.unsaved(), this.inherited.length];
    this.journalledBases = unsaved?.bases;
    if (unsaved) {
      const { token, ...file } = unsaved.file;
      const entry = {
        time: Date.now(),
        file,
        hasPlace: !!token && !!file.stamp,
        lastEdit: unsaved.workspace.history.undoLabel,
      };
      const { snapshot, sent } = unsaved.bases.snapshot(unsaved.workspace);
      if (sent) await sent;
      await host.keepJournal({ version: JOURNAL_VERSION, ...entry, snapshot }, token);
    }
    for (const id of this.inherited.splice(0, inherited)) await host.dropJournal(id);
  }
}
