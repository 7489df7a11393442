import { forEachTask } from '../../core/task';
import { inSlices } from '../document/slices';
import type { Exported, ExportJob, PartOf } from './export-worker';
import ExportWorker from './export-worker?worker';
import { resultOfWorker } from './workers';

/** A whole vehicle's parts are too many for one message. `movedOf` names the buffers that need no copy. */
export function exportInThread<J extends ExportJob>(
  job: J,
  batches: Iterable<PartOf<J>[]>,
  movedOf: (batch: PartOf<J>[]) => Iterable<ArrayBuffer> = () => [],
): Promise<Exported> {
  const worker = new ExportWorker();
  return resultOfWorker(worker, async () => {
    await inSlices(
      'request',
      forEachTask(batches, (batch) => worker.postMessage(batch, [...movedOf(batch)]), 1),
    );
    worker.postMessage(job);
  });
}
