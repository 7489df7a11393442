import type { Worker } from 'node:worker_threads';
import type { StartUnpackWorker } from '../bridge/unpacking';
import { messageOf } from '../core/errors';

/** A thread that starts while the window draws the opened file would slow the drawing down. */
const NEXT_SPARE_DELAY_MS = 2000;

/** Each archive gets a thread of its own. One is started ahead of need, so that a small archive does not wait for it. */
export function unpackThreads(newWorker: () => Worker): StartUnpackWorker {
  let spare: Worker | undefined;

  function startSpare(): void {
    if (spare) return;
    const worker = (spare = newWorker());
    worker.unref();
    worker.on('error', () => spare === worker && (spare = undefined));
  }
  startSpare();

  return (onReply) => {
    const worker = spare ?? newWorker();
    spare = undefined;
    worker.on('message', onReply);
    for (const event of ['error', 'messageerror']) worker.on(event, (error) => onReply({ error: messageOf(error) }));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      terminate() {
        void worker.terminate();
        setTimeout(startSpare, NEXT_SPARE_DELAY_MS).unref();
      },
    };
  };
}
