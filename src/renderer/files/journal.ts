import { JOURNAL_VERSION, type OpenFile } from '../../bridge/journal';
import type { Workspace } from '../../core/package/workspace';
import { host } from '../host';
import type { BaseIds } from './base-ids';

interface Unsaved {
  workspace: Workspace;
  file: OpenFile & { token?: string };
  bases: BaseIds;
}

/** Keeps the host's journal in step with the unsaved work. Edits that come during one write share the next. */
export class Journal {
  private last = Promise.resolve();
  private isWaiting = false;
  /** Whose bases the host's journal has, if there is one. */
  private kept?: BaseIds;
  /** The journals that the work was restored from. They stay until another holds it, or it is saved or discarded. */
  private readonly inherited: string[] = [];
  private hasFailed = false;

  constructor(
    private readonly unsaved: () => Unsaved | undefined,
    /** Told once, until a write has worked again. */
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** Never fails. */
  update(): Promise<void> {
    if (this.isWaiting) return this.last;
    this.isWaiting = true;
    return (this.last = this.last.then(async () => {
      this.isWaiting = false;
      try {
        await this.write();
        this.hasFailed = false;
      } catch (error) {
        if (!this.hasFailed) this.onFailure(error);
        this.hasFailed = true;
      }
    }));
  }

  takeOver(id: string): Promise<void> {
    this.inherited.push(id);
    return this.update();
  }

  private async write(): Promise<void> {
    const [unsaved, inherited] = [this.unsaved(), this.inherited.length];
    if (this.kept && this.kept !== unsaved?.bases) await host.dropJournal();
    this.kept = unsaved?.bases;
    if (unsaved) {
      const { token, ...file } = unsaved.file;
      const entry = {
        time: Date.now(),
        file,
        hasPlace: !!token && !!file.stamp,
        lastEdit: unsaved.workspace.history.undoLabel,
      };
      const snapshot = await unsaved.bases.snapshot(unsaved.workspace);
      await host.keepJournal({ version: JOURNAL_VERSION, ...entry, snapshot }, token);
    }
    for (const id of this.inherited.splice(0, inherited)) await host.dropJournal(id);
  }
}
