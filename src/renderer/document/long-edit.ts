// An edit that takes seconds runs in slices, behind a dialog that keeps the user from the half-edited file.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Workspace } from '../../core/package/workspace';
import { cancellableTask, type Task } from '../../core/task';
import { inSlices, isSmall } from './slices';

/** An edit that ends within this time needs no dialog. */
const DIALOG_DELAY_MS = 50;

interface RunningEdit {
  title: string;
  /** Absent if the edit cannot be cancelled, or is already being cancelled. */
  cancel?: () => void;
  ended: Promise<unknown>;
}

export const useLongEdit = defineStore('longEdit', () => {
  const running = shallowRef<RunningEdit>();

  /**
   * If the task ends before the dialog is due, `callbacks` hears of it before this returns. With `canCancel`, the
   * dialog has a Cancel button, and the task must check `isCancelled`.
   */
  function run<T>(
    workspace: Workspace,
    title: string,
    start: (isCancelled: () => boolean) => Task<T>,
    callbacks: { done(result: T): void; failed(error: unknown): void },
    canCancel = true,
  ): void {
    let isCancelled = false;
    function* editTask(): Task {
      let report: () => void;
      try {
        const result = yield* start(() => isCancelled);
        report = () => callbacks.done(result);
      } catch (error) {
        report = () => callbacks.failed(error);
      }
      if (running.value?.ended === ended) running.value = undefined;
      report();
    }
    let ended: Promise<unknown> | undefined = undefined;
    const task = editTask();
    // An edit such as an import can make a small file a big one.
    while (isSmall(workspace)) if (task.next().done) return;
    for (const end = performance.now() + DIALOG_DELAY_MS; performance.now() < end;) if (task.next().done) return;
    const edit = { title, ended: (ended = inSlices('edit', task)) };
    function cancel(): void {
      isCancelled = true;
      running.value = { ...edit, title: 'Cancelling' };
    }
    running.value = { ...edit, cancel: canCancel ? cancel : undefined };
  }

  /** Runs a task that only reads, with no edit between its slices. Gives nothing if the user cancels. */
  const read = <T>(workspace: Workspace, title: string, task: Task<T>): Promise<T | undefined> =>
    new Promise((done, failed) =>
      run(workspace, title, (isCancelled) => cancellableTask(isCancelled, task), { done, failed }),
    );

  return { running, run, read };
});
