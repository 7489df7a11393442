// Long work in slices between frames, so that the window stays alive on a whole vehicle.
import { computed, onScopeDispose, ref } from 'vue';
import { sum } from '../../core/lists';
import type { Workspace } from '../../core/package/workspace';
import { runTask, type Task } from '../../core/task';

const SLICE_MS = 25;
/** XML elements; a large main harness has a third of this. */
const LARGE = 200_000;
/** Below this, even the optimiser is done in a moment. */
const SMALL = 20_000;
/** What comes first has every slice until it is done. */
const ORDER = ['edit', 'drawing', 'list', 'space', 'request', 'ahead', 'checks'] as const;
type Purpose = (typeof ORDER)[number];

const jobs = new Set<{ purpose: Purpose; steps: Task }>();
let timer: ReturnType<typeof setTimeout> | undefined;

const sizeOf = (workspace: Workspace | undefined): number => sum(workspace?.files.map(({ tree }) => tree.size) ?? []);
export const isLarge = (workspace: Workspace | undefined): boolean => sizeOf(workspace) > LARGE;
export const isSmall = (workspace: Workspace | undefined): boolean => sizeOf(workspace) < SMALL;

function runSlice(): void {
  const [job] = [...jobs].sort((a, b) => ORDER.indexOf(a.purpose) - ORDER.indexOf(b.purpose));
  timer = job && setTimeout(runSlice);
  for (const end = performance.now() + SLICE_MS; job && jobs.has(job) && performance.now() < end;)
    if (job.steps.next().done) jobs.delete(job);
}

/** Gives a function that drops the work. */
export function runInSlices(purpose: Purpose, steps: Task): () => void {
  const job = { purpose, steps };
  jobs.add(job);
  timer ??= setTimeout(runSlice);
  return () => void jobs.delete(job);
}

/** Calls once the next frame is on the screen. Gives a function that drops the call. */
export function afterPaint(call: () => void): () => void {
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(call)));
  return () => cancelAnimationFrame(frame);
}

/** Work that `signal` drops never ends. */
export function inSlices<T>(purpose: Purpose, steps: Task<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((done, fail) => {
    function* work(): Task {
      try {
        done(yield* steps);
      } catch (error) {
        fail(error instanceof Error ? error : new Error(String(error)));
      }
    }
    const drop = runInSlices(purpose, work());
    signal?.addEventListener('abort', drop);
  });
}

/**
 * A computed whose work is done at once for a small workspace. For a large one it keeps its last result until the next
 * is ready, unless another has been opened. `start` must read all that the work depends on. While `isSecond`, all but a
 * small one's waits for the next frame, and is done in slices too.
 */
export function useSliced<T>(
  purpose: Purpose,
  workspace: () => Workspace | undefined,
  start: () => Task<T> | undefined,
  isSecond = (): boolean => false,
) {
  const arrivals = ref(0);
  let last: { result: T; owner: unknown } | undefined;
  let drop: (() => void) | undefined;

  const job = computed(() => {
    drop?.();
    const [steps, open] = [start(), workspace()];
    if (!steps || last?.owner !== open?.history) last = undefined;
    const own: { rest?: Task; failure?: { error: unknown } } = {};
    function* rest(work: Task<T>): Task {
      try {
        let step = work.next();
        for (; !step.done; step = work.next()) {
          yield;
          // What the work has read may have been edited meanwhile.
          if (job.value !== own) return;
        }
        last = { result: step.value, owner: open?.history };
      } catch (error) {
        own.failure = { error };
      }
      own.rest = undefined;
      arrivals.value++;
    }
    if (steps && (isLarge(open) || (isSecond() && !isSmall(open)))) {
      const work = (own.rest = rest(steps));
      drop = isSecond() ? afterPaint(() => (drop = runInSlices(purpose, work))) : runInSlices(purpose, work);
    } else if (steps) last = { result: runTask(steps), owner: open?.history };
    return own;
  });
  onScopeDispose(() => drop?.(), true);

  const state = computed(() => {
    void arrivals.value;
    const { rest, failure } = job.value;
    if (failure) throw failure.error;
    return { result: last?.result, isWorking: !!rest };
  });
  return {
    result: computed(() => state.value.result),
    isWorking: computed(() => state.value.isWorking),
    /** For what cannot do with the last result. */
    catchUp: (): void => void (job.value.rest && runTask(job.value.rest)),
  };
}
