// Runs jobs in web workers. Each job has a worker of its own, because ending the worker frees all that the job used.
import type { Reply } from '../../bridge/ipc';
import type { OnProgress } from '../../core/package/progress';
import { putBackTransferBuffers, type TransferBuffer } from './transfer-buffers';

export type WorkerMessage<T> = Reply<T> | { progress: Parameters<OnProgress> } | { transferBuffer: TransferBuffer };

/** A worker that starts while the window draws the opened file would slow the drawing down. */
const NEXT_SPARE_DELAY_MS = 2000;

/** Starts one worker ahead of need, so that a small job does not wait for it. */
export class WorkerSupply {
  private spare?: Worker;

  constructor(private readonly newWorker: () => Worker) {}

  startSpare(): void {
    this.spare ??= this.newWorker();
  }

  startSpareLater(): void {
    setTimeout(() => this.startSpare(), NEXT_SPARE_DELAY_MS);
  }

  take(): Worker {
    const worker = this.spare ?? this.newWorker();
    this.spare = undefined;
    return worker;
  }
}

export function onWorkerFailure(worker: Worker, fail: (message: string) => void): void {
  worker.onerror = ({ message }) => fail(message || 'the thread that works on files did not start');
  worker.onmessageerror = () => fail('there is not enough memory');
}

/** Calls `postJob`, waits for the worker's result, and ends the worker. */
export function resultOfWorker<T extends object>(
  worker: Worker,
  postJob: () => unknown,
  onProgress?: OnProgress,
  signal?: AbortSignal,
): Promise<T> {
  const transferBuffers: TransferBuffer[] = [];
  return new Promise<T>((done, fail) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => fail(signal.reason as Error));
    onWorkerFailure(worker, (message) => fail(new Error(message)));
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage<T>>) => {
      if ('progress' in data) onProgress?.(...data.progress);
      else if ('error' in data) fail(new Error(data.error));
      else if ('transferBuffer' in data) transferBuffers.push(data.transferBuffer);
      else done(putBackTransferBuffers(data.value, transferBuffers));
    };
    Promise.resolve(postJob()).catch(fail);
  }).finally(() => worker.terminate());
}
