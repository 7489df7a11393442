// Packing takes seconds on a large package, so it runs in a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '../bridge/ipc';
import { messageOf } from '../core/errors';
import type { FileFormat } from '../core/package/archive/archive-types';
import { savedChunks, type Bases, type Snapshot } from '../core/package/snapshot';
import { replaceFile } from '../node/files';

export interface SaveJob {
  path: string;
  snapshot: Snapshot;
  bases: Bases;
  format: FileFormat;
  /** The stamp that the file must still have. */
  expected?: string;
}

async function save({ path, snapshot, bases, format, expected }: SaveJob): Promise<Reply<string | undefined>> {
  try {
    return { value: await replaceFile(path, savedChunks(snapshot, bases, format), expected) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

void save(workerData as SaveJob).then((reply) => parentPort?.postMessage(reply));
