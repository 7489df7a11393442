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

/** An edit with more steps than this is undone and redone with pauses. */
const MOST_AT_ONCE = 1000;

function takeSteps(steps: readonly Step[], way: 'apply' | 'revert'): Task {
  const inOrder = way === 'apply' ? steps : steps.toReversed();
  return forEachTask(inOrder, (step) => step[way](), steps.length > MOST_AT_ONCE ? 16 : Infinity);
}

const filesOf = (steps: readonly Step[]): VecFile[] => unique(present(steps.map((step) => step.file)));

/** Unlimited undo and redo. */
export class History {
  private readonly done: Entry[] = [];
  private undone: Entry[] = [];
  private saved: Checkpoint;
  private isHalfway = false;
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

  /** `transact` for long work, which must be run to its end. Once `isCancelled`, it takes all back and gives nothing. */
  *transacting(label: string, work: (tx: Transaction) => Task, isCancelled = () => false): Task<ChangeSet | undefined> {
    const tx = new Transaction();
    function* attempt(): Task<boolean> {
      let isDone = false;
      try {
        const steps = inWholeHarnessTask(work(tx));
        while (!isCancelled() && !(isDone = !!steps.next().done)) yield;
        for (const { tree } of isDone ? filesOf(tx.steps) : []) yield* tree.spellingOut();
        return isDone;
      } finally {
        if (!isDone) yield* takeSteps(tx.steps, 'revert');
      }
    }
    return (yield* this.alone(attempt())) ? this.commit(label, tx) : undefined;
  }

  private checkIdle(): void {
    if (this.isHalfway) refuse('another edit is still under way');
  }

  private *alone<T>(steps: Task<T>): Task<T> {
    this.checkIdle();
    this.isHalfway = true;
    try {
      return yield* steps;
    } finally {
      this.isHalfway = false;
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
    return runTask(this.stepping('undo'));
  }

  redo(): ChangeSet | undefined {
    return runTask(this.stepping('redo'));
  }

  *stepping(direction: 'undo' | 'redo'): Task<ChangeSet | undefined> {
    const isUndo = direction === 'undo';
    const [from, to] = isUndo ? [this.done, this.undone] : [this.undone, this.done];
    const entry = from.at(-1);
    if (!entry) return undefined;
    yield* this.alone(takeSteps(entry.steps, isUndo ? 'revert' : 'apply'));
    to.push(from.pop()!);
    return this.emit(entry, isUndo ? [] : entry.notices);
  }

  private emit({ label, steps }: Entry, notices: string[]): ChangeSet {
    const change = { label, files: filesOf(steps), steps: steps.length, notices };
    for (const listener of this.listeners) listener(change);
    return change;
  }
}
