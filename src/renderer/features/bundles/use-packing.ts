// A tight packing takes up to a tenth of a second, so a worker finds it while a loose one is shown.
import { computed, shallowRef, watch } from 'vue';
import { packCircles, quickPacking, type Packing } from '../../../core/geometry/packing';
import { useMessages } from '../../app/messages';
import PackingWorker from './packing-worker?worker';

/** Up to this many circles are packed exactly, which takes no time. */
export const MAX_INSTANT_CIRCLES = 3;

interface Job {
  diameters: number[];
  /** Absent once the job is cancelled. */
  done?: (packing: Packing) => void;
}

/** The queue. The worker is busy with the first job. */
let jobs: Job[] = [];
let worker: Worker | undefined;

function startWorker(): Worker {
  const started = new PackingWorker();
  started.onmessage = ({ data }: MessageEvent<Packing>) => {
    const finished = jobs.shift()!;
    if (jobs[0]) started.postMessage(jobs[0].diameters);
    finished.done?.(data);
  };
  started.onerror = ({ message }) => {
    started.terminate();
    [worker, jobs] = [undefined, []];
    useMessages().fail('The bundle could not be packed', new Error(message || 'its worker did not start'));
  };
  return started;
}

/** Returns a function that cancels the job, so that stepping through the segments builds up no queue. */
function request(job: Job): () => void {
  if (jobs.push(job) === 1) (worker ??= startWorker()).postMessage(job.diameters);
  return () => {
    job.done = undefined;
    jobs = jobs.filter((each, i) => i === 0 || each.done);
  };
}

/** `tight` is undefined until the worker has found it. Until then, `packing` is a loose packing. */
export function usePacking(diameters: () => number[]) {
  const key = computed(() => diameters().join());
  const found = shallowRef<{ key: string; packing: Packing }>();
  const tight = computed(() => {
    if (diameters().length <= MAX_INSTANT_CIRCLES) return packCircles(diameters());
    return found.value?.key === key.value ? found.value.packing : undefined;
  });
  watch(
    key,
    (requestedKey, _before, onCleanup) => {
      const done = (packing: Packing): void => void (found.value = { key: requestedKey, packing });
      if (!tight.value) onCleanup(request({ diameters: [...diameters()], done }));
    },
    { immediate: true },
  );
  return { tight, packing: computed(() => tight.value ?? quickPacking(diameters())) };
}
