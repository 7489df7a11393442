// A tight packing takes up to a tenth of a second, so a worker finds it while a loose one is shown.
import { computed, shallowRef, watchEffect } from 'vue';
import { packCircles, quickPacking, type Packing } from '../../../core/geometry/packing';
import { useMessages } from '../../stores/messages';
import PackingWorker from './packing-worker?worker';

/** Up to this many circles have an exact answer, which takes no time. */
const INSTANT = 3;

const found = shallowRef<{ key: string; packing: Packing }>();
let worker: Worker | undefined;
let running: number[] | undefined;
let waiting: number[] | undefined;

function startWorker(): Worker {
  const started = new PackingWorker();
  started.onmessage = ({ data }: MessageEvent<Packing>) => {
    found.value = { key: running!.join(), packing: data };
    const next = waiting;
    running = waiting = undefined;
    if (next) request(next);
  };
  started.onerror = ({ message }) => {
    started.terminate();
    worker = running = waiting = undefined;
    useMessages().fail('The bundle could not be packed', new Error(message || 'its worker did not start'));
  };
  return started;
}

/** Only the latest request waits, so that stepping through the segments builds no queue. */
function request(diameters: number[]): void {
  if (running) waiting = running.join() === diameters.join() ? undefined : diameters;
  else (worker ??= startWorker()).postMessage((running = diameters));
}

/** For the one bundle that the inspector shows. */
export function usePacking(diameters: () => number[]) {
  const tight = computed(() => {
    if (diameters().length <= INSTANT) return packCircles(diameters());
    return found.value?.key === diameters().join() ? found.value.packing : undefined;
  });
  watchEffect(() => {
    const wanted = diameters();
    if (!tight.value) request(wanted);
  });
  return { tight, packing: computed(() => tight.value ?? quickPacking(diameters())) };
}
