import { present, unique } from '../lists';
import type { VecFile } from '../model/file';
import { inWholeHarness } from '../model/whole-harness';
import { revertAll, Transaction, type Step } from './transaction';

/** What one edit, undo or redo changed. */
export interface ChangeSet {
  label: string;
  files: VecFile[];
  /** None where all was as the edit wanted it. */
  steps: number;
  notices: string[];
}

interface Entry {
  label: string;
  steps: Step[];
  notices: string[];
}

/** Identifies one state of the history. */
export type Checkpoint = object | undefined;

/** Unlimited undo and redo. */
export class History {
  private readonly done: Entry[] = [];
  private undone: Entry[] = [];
  private saved: Checkpoint;
  private readonly listeners = new Set<(change: ChangeSet) => void>();

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  get checkpoint(): Checkpoint {
    return this.done.at(-1);
  }

  /** By identity, not depth: an undo followed by another edit is not the saved state. */
  get isDirty(): boolean {
    return this.checkpoint !== this.saved;
  }

  /** Takes the checkpoint from when saving began, since the user may have edited meanwhile. */
  markSaved(checkpoint: Checkpoint): void {
    this.saved = checkpoint;
  }

  /** For restored work, which no file holds and no undo takes back. */
  markUnsaved(): void {
    this.saved = {};
  }

  onChange(listener: (change: ChangeSet) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Makes `work` one undo step. If it throws, nothing has changed. It sees the whole harness, whatever is chosen. */
  transact(label: string, work: (tx: Transaction) => void): ChangeSet {
    const tx = new Transaction();
    try {
      inWholeHarness(() => work(tx));
    } catch (error) {
      tx.rollBack();
      throw error;
    }
    const entry = { label, steps: tx.steps, notices: tx.notices };
    if (tx.steps.length > 0) {
      this.done.push(entry);
      this.undone = [];
    }
    return this.emit(entry, tx.notices);
  }

  undo(): ChangeSet | undefined {
    const entry = this.done.pop();
    if (!entry) return undefined;
    revertAll(entry.steps);
    this.undone.push(entry);
    return this.emit(entry);
  }

  redo(): ChangeSet | undefined {
    const entry = this.undone.pop();
    if (!entry) return undefined;
    for (const step of entry.steps) step.apply();
    this.done.push(entry);
    return this.emit(entry, entry.notices);
  }

  private emit({ label, steps }: Entry, notices: string[] = []): ChangeSet {
    const change = { label, files: unique(present(steps.map((step) => step.file))), steps: steps.length, notices };
    for (const listener of this.listeners) listener(change);
    return change;
  }
}
