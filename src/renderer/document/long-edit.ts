// An edit that takes seconds runs in slices, behind a dialog that keeps the user from the half-edited file.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Workspace } from '../../core/package/workspace';
import { runTask, type Task } from '../../core/task';
import { inSlices, isSmall } from './slices';

/** What ends sooner needs no dialog. */
const PATIENCE_MS = 50;

interface Running {
  title: string;
  /** None where it cannot be cancelled, or is being so. */
  cancel?: () => void;
  ended: Promise<unknown>;
}

export const useLongEdit = defineStore('longEdit', () => {
  const running = shallowRef<Running>();

  /** `then` is told at once if the work ends at once. Work that takes `isCancelled` gets a Cancel button. */
  function run<T>(
    workspace: Workspace,
    title: string,
    start: (isCancelled: () => boolean) => Task<T>,
    then: { done(result: T): void; failed(error: unknown): void },
    canCancel = true,
  ): void {
    let isCancelled = false;
    function* work(): Task {
      let tell: () => void;
      try {
        const result = yield* start(() => isCancelled);
        tell = () => then.done(result);
      } catch (error) {
        tell = () => then.failed(error);
      }
      if (running.value?.ended === ended) running.value = undefined;
      tell();
    }
    let ended: Promise<unknown> | undefined = undefined;
    const steps = work();
    if (isSmall(workspace)) return runTask(steps);
    for (const end = performance.now() + PATIENCE_MS; performance.now() < end;) if (steps.next().done) return;
    ended = inSlices('edit', steps);
    function cancel(): void {
      isCancelled = true;
      running.value = { title: 'Cancelling', ended: ended! };
    }
    running.value = { title, cancel: canCancel ? cancel : undefined, ended };
  }

  return { running, run };
});
