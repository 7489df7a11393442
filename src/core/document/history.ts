import { inWholeHarness, inWholeHarnessTask } from '../cache/whole-harness';
import { refuse } from '../errors';
import { present, unique } from '../lists';
import type { VecFile } from '../model/vec';
import { forEachTask, runTask, type Task } from '../task';
import { Transaction, type Step } from './transaction';

/** What one edit, undo or redo changed. */
export interface ChangeSet {
  label: string;
  files: VecFile[];
  /** The number of undo steps. It is 0 if the edit found nothing to change. */
  steps: number;
  notices: string[];
}

interface HistoryEntry {
  label: string;
  steps: Step[];
  notices: string[];
  /** For an entry that changes only the view: the state whose files it has. */
  sameFilesAs?: { checkpoint: Checkpoint };
}

/** Identifies one state of the history. Checkpoints are compared with `===`. */
export type Checkpoint = object | undefined;

/** An edit with more steps than this is undone and redone with pauses. */
const MAX_STEPS_WITHOUT_PAUSE = 1000;

function runStepsTask(steps: readonly Step[], action: 'apply' | 'revert'): Task {
  const inOrder = action === 'apply' ? steps : steps.toReversed();
  return forEachTask(inOrder, (step) => step[action](), steps.length > MAX_STEPS_WITHOUT_PAUSE ? 16 : Infinity);
}

const filesOf = (steps: readonly Step[]): VecFile[] => unique(present(steps.map((step) => step.file)));

function lastEditUpTo(checkpoint: Checkpoint): Checkpoint {
  const same = (checkpoint as Partial<HistoryEntry> | undefined)?.sameFilesAs;
  return same ? same.checkpoint : checkpoint;
}

/** Unlimited undo and redo. */
export class History {
  private readonly done: HistoryEntry[] = [];
  private undone: HistoryEntry[] = [];
  private saved: Checkpoint;
  private isBusy = false;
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

  /** Compares checkpoints and not stack depths, because an undo followed by another edit is not the saved state. */
  get isDirty(): boolean {
    return lastEditUpTo(this.checkpoint) !== lastEditUpTo(this.saved);
  }

  /** Pass the checkpoint from when saving began, since the user may have edited meanwhile. */
  markSaved(checkpoint: Checkpoint): void {
    this.saved = checkpoint;
  }

  /** Marks recovered work as unsaved. No file holds it, so no undo can return to a saved state. */
  markUnsaved(): void {
    this.saved = {};
  }

  onChange(listener: (change: ChangeSet) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs `work` on the 150% harness as one undoable edit. If `work` throws, its changes are rolled back. */
  transact(label: string, work: (tx: Transaction) => void): ChangeSet {
    this.checkIdle();
    const tx = new Transaction();
    try {
      inWholeHarness(() => work(tx));
    } catch (error) {
      tx.rollBack();
      throw error;
    }
    return this.commit(label, tx);
  }

  /**
   * `transact` for long work. The caller must run the task to its end. If `isCancelled` turns true, the task rolls the
   * edit back and returns nothing.
   */
  *transactTask(
    label: string,
    work: (tx: Transaction) => Task,
    isCancelled = () => false,
  ): Task<ChangeSet | undefined> {
    const tx = new Transaction();
    function* attemptTask(): Task<boolean> {
      let isDone = false;
      try {
        const task = inWholeHarnessTask(work(tx));
        while (!isCancelled() && !(isDone = !!task.next().done)) yield;
        for (const { tree } of isDone ? filesOf(tx.steps) : []) yield* tree.prepareTextsTask();
        return isDone;
      } finally {
        if (!isDone) yield* runStepsTask(tx.steps, 'revert');
      }
    }
    return (yield* this.exclusiveTask(attemptTask())) ? this.commit(label, tx) : undefined;
  }

  /**
   * Adds an undo step that changes no file, for a view that keeps its state by checkpoint. `change` runs at the new
   * checkpoint, before any listener.
   */
  changeView(label: string, change: () => void): void {
    this.checkIdle();
    const entry = { label, steps: [], notices: [], sameFilesAs: { checkpoint: lastEditUpTo(this.checkpoint) } };
    this.done.push(entry);
    this.undone = [];
    change();
    this.emit(entry, []);
  }

  private checkIdle(): void {
    if (this.isBusy) refuse('another edit is still under way');
  }

  /** Refuses any other edit, undo or redo until the task has ended. */
  private *exclusiveTask<T>(task: Task<T>): Task<T> {
    this.checkIdle();
    this.isBusy = true;
    try {
      return yield* task;
    } finally {
      this.isBusy = false;
    }
  }

  private commit(label: string, tx: Transaction): ChangeSet {
    const entry = { label, steps: tx.steps, notices: tx.notices };
    if (tx.steps.length > 0) {
      this.done.push(entry);
      this.undone = [];
    }
    return this.emit(entry, tx.notices);
  }

  undo(): ChangeSet | undefined {
    return runTask(this.undoOrRedoTask('undo'));
  }

  redo(): ChangeSet | undefined {
    return runTask(this.undoOrRedoTask('redo'));
  }

  *undoOrRedoTask(direction: 'undo' | 'redo'): Task<ChangeSet | undefined> {
    const isUndo = direction === 'undo';
    const [from, to] = isUndo ? [this.done, this.undone] : [this.undone, this.done];
    const entry = from.at(-1);
    if (!entry) return undefined;
    yield* this.exclusiveTask(runStepsTask(entry.steps, isUndo ? 'revert' : 'apply'));
    to.push(from.pop()!);
    return this.emit(entry, isUndo ? [] : entry.notices);
  }

  private emit({ label, steps }: HistoryEntry, notices: string[]): ChangeSet {
    const change = { label, files: filesOf(steps), steps: steps.length, notices };
    for (const listener of this.listeners) listener(change);
    return change;
  }
}
