import type { OnProgress } from '../../core/package/progress';
import type { Job, Message, ResultOf } from './worker';
import FileWorker from './worker?worker';

/** By then the file is drawn. */
const WARM_AGAIN_MS = 2000;

let spare: Worker | undefined;

/** Starts a thread ahead of need, so that a small file does not wait for it. */
export function warmThread(): void {
  spare ??= new FileWorker();
}

/** The job's bytes move to the thread. Each job has its own, whose end frees all that it used. */
export function inThread<J extends Job>(job: J, onProgress?: OnProgress, signal?: AbortSignal): Promise<ResultOf<J>> {
  const worker = spare ?? new FileWorker();
  spare = undefined;
  const moved = job.kind === 'open' ? [job.bytes] : job.kind === 'restore' ? [...job.bases.values()] : [];
  return new Promise<ResultOf<J>>((done, fail) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => fail(signal.reason as Error));
    worker.onerror = ({ message }) => fail(new Error(message || 'the thread that reads files did not start'));
    worker.onmessageerror = () => fail(new Error('there is not enough memory'));
    worker.onmessage = ({ data }: MessageEvent<Message<ResultOf<J>>>) => {
      if ('progress' in data) onProgress?.(...data.progress);
      else if ('error' in data) fail(new Error(data.error));
      else done(data.value);
    };
    worker.postMessage(
      job,
      moved.map(({ buffer }) => buffer),
    );
  }).finally(() => {
    worker.terminate();
    setTimeout(warmThread, WARM_AGAIN_MS);
  });
}
