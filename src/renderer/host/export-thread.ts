import { forEachTask } from '../../core/task';
import { inSlices } from '../document/slices';
import type { ExportResult, ExportJob, ExportItem } from './export-worker';
import ExportWorker from './export-worker?worker';
import { resultOfWorker } from './workers';

/**
 * The shapes or surfaces go in batches, because a whole vehicle's are too many for one message. `buffersToMove` names the
 * buffers of a batch that need not be copied.
 */
export function exportInThread<J extends ExportJob>(
  job: J,
  batches: Iterable<ExportItem<J>[]>,
  buffersToMove: (batch: ExportItem<J>[]) => Iterable<ArrayBuffer> = () => [],
): Promise<ExportResult> {
  const worker = new ExportWorker();
  return resultOfWorker(worker, async () => {
    await inSlices(
      'request',
      forEachTask(batches, (batch) => worker.postMessage(batch, [...buffersToMove(batch)]), 1),
    );
    worker.postMessage(job);
  });
}
