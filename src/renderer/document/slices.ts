// Runs tasks in short slices between frames, so that the window stays responsive on a whole vehicle.
import { computed, onScopeDispose, ref } from 'vue';
import { sum } from '../../core/lists';
import type { Workspace } from '../../core/package/workspace';
import { runTask, type Task } from '../../core/task';

const SLICE_MS = 25;
/** A workspace with more XML elements than this is large. A big main harness has a third as many. */
const LARGE_SIZE = 200_000;
/** A workspace with fewer XML elements than this is small: even the optimiser finishes in a moment. */
const SMALL_SIZE = 20_000;
/** A task with an earlier purpose gets every slice until it is done. */
const PRIORITIES = ['edit', 'drawing', 'list', 'space', 'request', 'ahead', 'checks'] as const;
type Purpose = (typeof PRIORITIES)[number];

const jobs = new Set<{ purpose: Purpose; task: Task }>();
let timer: ReturnType<typeof setTimeout> | undefined;

const sizeOf = (workspace: Workspace | undefined): number => sum(workspace?.files.map(({ tree }) => tree.size) ?? []);
export const isLarge = (workspace: Workspace | undefined): boolean => sizeOf(workspace) > LARGE_SIZE;
export const isSmall = (workspace: Workspace | undefined): boolean => sizeOf(workspace) < SMALL_SIZE;

function runSlice(): void {
  const [job] = [...jobs].sort((a, b) => PRIORITIES.indexOf(a.purpose) - PRIORITIES.indexOf(b.purpose));
  timer = job && setTimeout(runSlice);
  for (const end = performance.now() + SLICE_MS; job && jobs.has(job) && performance.now() < end;)
    if (job.task.next().done) jobs.delete(job);
}

/** Returns a function that cancels the task. */
export function runInSlices(purpose: Purpose, task: Task): () => void {
  const job = { purpose, task };
  jobs.add(job);
  timer ??= setTimeout(runSlice);
  return () => void jobs.delete(job);
}

/** Calls `call` once the next frame is on the screen. Returns a function that cancels the call. */
export function afterPaint(call: () => void): () => void {
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(call)));
  return () => cancelAnimationFrame(frame);
}

/** `runInSlices` as a promise. If `signal` aborts the task, the promise stays pending for ever. */
export function inSlices<T>(purpose: Purpose, task: Task<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((done, fail) => {
    function* resolveTask(): Task {
      try {
        done(yield* task);
      } catch (error) {
        fail(error instanceof Error ? error : new Error(String(error)));
      }
    }
    const cancel = runInSlices(purpose, resolveTask());
    signal?.addEventListener('abort', cancel);
  });
}

/**
 * A computed value that a task calculates. The task runs at once, unless the workspace is large: then it runs in
 * slices, and `result` keeps its last value until the task ends or another workspace is opened. `start` must read every
 * reactive value that the task depends on. While `isSecondView` holds and the workspace is not small, the task first
 * waits for the frame that shows the main view, and then runs in slices.
 */
export function useSliced<T>(
  purpose: Purpose,
  workspace: () => Workspace | undefined,
  start: () => Task<T> | undefined,
  isSecondView = (): boolean => false,
) {
  const finishedCount = ref(0);
  let last: { result: T; owner: unknown } | undefined;
  let cancel: (() => void) | undefined;

  const job = computed(() => {
    cancel?.();
    const [task, open] = [start(), workspace()];
    if (!task || last?.owner !== open?.history) last = undefined;
    const progress: { remaining?: Task; failure?: { error: unknown } } = {};
    function* finishTask(work: Task<T>): Task {
      try {
        let next = work.next();
        for (; !next.done; next = work.next()) {
          yield;
          // An edit during the pause may have changed what the task has read, and then a new job replaces this one.
          if (job.value !== progress) return;
        }
        last = { result: next.value, owner: open?.history };
      } catch (error) {
        progress.failure = { error };
      }
      progress.remaining = undefined;
      finishedCount.value++;
    }
    if (task && (isLarge(open) || (isSecondView() && !isSmall(open)))) {
      const work = (progress.remaining = finishTask(task));
      cancel = isSecondView() ? afterPaint(() => (cancel = runInSlices(purpose, work))) : runInSlices(purpose, work);
    } else if (task) last = { result: runTask(task), owner: open?.history };
    return progress;
  });
  onScopeDispose(() => cancel?.(), true);

  const state = computed(() => {
    void finishedCount.value;
    const { remaining, failure } = job.value;
    if (failure) throw failure.error;
    return { result: last?.result, isWorking: !!remaining };
  });
  return {
    result: computed(() => state.value.result),
    isWorking: computed(() => state.value.isWorking),
    /** Finishes the task at once, for a caller that cannot use the last result. */
    catchUp: (): void => void (job.value.remaining && runTask(job.value.remaining)),
  };
}
