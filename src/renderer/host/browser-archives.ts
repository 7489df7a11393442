// Runs the browser host's archive worker.
import type { UnpackUpdate } from '../../bridge/host';
import type { Reply } from '../../bridge/ipc';
import type { StartUnpackWorker } from '../../bridge/unpacking';
import type { PackJob } from './browser-archive-worker';
import ArchiveWorker from './browser-archive-worker?worker';
import { onWorkerFailure, resultOfWorker, WorkerSupply } from './workers';

export function browserArchives() {
  const workers = new WorkerSupply(() => new ArchiveWorker());
  workers.startSpare();

  const startUnpackWorker: StartUnpackWorker = (onReply) => {
    const worker = workers.take();
    worker.onmessage = ({ data }: MessageEvent<Reply<UnpackUpdate>>) => onReply(data);
    onWorkerFailure(worker, (error) => onReply({ error }));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      terminate() {
        worker.terminate();
        workers.startSpareLater();
      },
    };
  };

  function pack(job: PackJob): Promise<Blob> {
    const worker = workers.take();
    return resultOfWorker<Blob>(worker, () => worker.postMessage(job)).finally(() => workers.startSpareLater());
  }

  return { startUnpackWorker, pack };
}
