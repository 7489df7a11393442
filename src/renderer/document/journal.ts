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
  private writing?: Promise<void>;
  private isBehind = false;
  /** Whose bases the host's journal has, if there is one. */
  private kept?: BaseIds;
  /** The journals that the work was restored from. They stay until another holds it, or it is saved or discarded. */
  private readonly inherited: string[] = [];
  private hasFailed = false;

  constructor(
    private readonly unsaved: () => Unsaved | undefined,
    /** Told once, until a write has worked again. */
    private readonly onFailure: (error: unknown) => void,
    /** Set while an edit is halfway, and must not be kept. */
    private readonly halfway?: () => Promise<unknown> | undefined,
  ) {}

  /** Starts at once unless a write is under way. Never fails. */
  update(): Promise<void> {
    this.isBehind = true;
    return (this.writing ??= this.catchUp());
  }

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
    // Each wait may end in another state, so both are asked again after either.
    while (this.halfway?.() ?? (this.kept && this.kept !== this.unsaved()?.bases)) {
      await (this.halfway?.() ?? host.dropJournal().then(() => (this.kept = undefined)));
    }
    const [unsaved, inherited] = [this.unsaved(), this.inherited.length];
    this.kept = unsaved?.bases;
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
