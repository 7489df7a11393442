import { wrapTask, type Task } from '../task';

let depth = 0;

export const isWholeHarness = (): boolean => depth > 0;

/** Runs `work`, which must not wait for anything, on the 150% harness: as if no modules were chosen in any file. */
export function inWholeHarness<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

export const inWholeHarnessTask = <T>(task: Task<T>): Task<T> => wrapTask(task, inWholeHarness);
