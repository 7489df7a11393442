import type { OnProgress } from '../../core/package/progress';
import { buffersIn, type WorkspaceData } from '../../core/package/workspace-data';
import type { ScanJob } from './scan-worker';
import ScanWorker from './scan-worker?worker';
import { resultOfWorker, WorkerSupply } from './workers';

export const scanWorkers = new WorkerSupply(() => new ScanWorker());

/** The job's bytes are moved to the worker, so the caller cannot use them afterwards. */
export function scanInThread(job: ScanJob, onProgress: OnProgress, signal: AbortSignal): Promise<WorkspaceData> {
  const worker = scanWorkers.take();
  const transfer = buffersIn([job.source, ...(job.journal?.bases.values() ?? [])]);
  const postJob = (): void => worker.postMessage(job, [...transfer]);
  return resultOfWorker<WorkspaceData>(worker, postJob, onProgress, signal).finally(() =>
    scanWorkers.startSpareLater(),
  );
}
