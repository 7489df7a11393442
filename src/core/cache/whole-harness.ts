// Lets an edit or a comparison see the 150% harness, whichever modules the user has chosen.
import { wrapTask, type Task } from '../task';

/** How many calls of `inWholeHarness` are running. */
let depth = 0;

export const isWholeHarness = (): boolean => depth > 0;

/** Runs `work` as if no modules were chosen in any file. `work` must be synchronous. */
export function inWholeHarness<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** `inWholeHarness` for a task. Code that runs while the task is paused still sees the choice. */
export const inWholeHarnessTask = <T>(task: Task<T>): Task<T> => wrapTask(task, inWholeHarness);
