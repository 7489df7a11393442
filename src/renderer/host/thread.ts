import type { OnProgress } from '../../core/package/progress';
import type { Job, Message, ResultOf } from './file-worker';
import FileWorker from './file-worker?worker';
import { putBack, type Parcel } from './transfer-buffers';

/** By then the file is drawn. */
const WARM_AGAIN_MS = 2000;

let spare: Worker | undefined;

/** Starts a thread ahead of need, so that a small file does not wait for it. */
export function warmThread(): void {
  spare ??= new FileWorker();
}

/** Ends the worker, which frees all that it used. */
export function answerOf<T extends object>(
  worker: Worker,
  ask: () => unknown,
  onProgress?: OnProgress,
  signal?: AbortSignal,
): Promise<T> {
  const parcels: Parcel[] = [];
  return new Promise<T>((done, fail) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => fail(signal.reason as Error));
    worker.onerror = ({ message }) => fail(new Error(message || 'the thread that works on files did not start'));
    worker.onmessageerror = () => fail(new Error('there is not enough memory'));
    worker.onmessage = ({ data }: MessageEvent<Message<T>>) => {
      if ('progress' in data) onProgress?.(...data.progress);
      else if ('error' in data) fail(new Error(data.error));
      else if ('parcel' in data) parcels.push(data.parcel);
      else done(putBack(data.value, parcels));
    };
    Promise.resolve(ask()).catch(fail);
  }).finally(() => worker.terminate());
}

/** The job's bytes move to the thread. Each job has its own. */
export function inThread<J extends Job>(job: J, onProgress?: OnProgress, signal?: AbortSignal): Promise<ResultOf<J>> {
  const worker = spare ?? new FileWorker();
  spare = undefined;
  const moved = job.kind === 'open' ? [job.bytes] : job.kind === 'restore' ? [...job.bases.values()] : [];
  const ask = (): void =>
    worker.postMessage(
      job,
      moved.map(({ buffer }) => buffer),
    );
  return answerOf<ResultOf<J>>(worker, ask, onProgress, signal).finally(() => setTimeout(warmThread, WARM_AGAIN_MS));
}
