// Packing takes seconds on a large package, so it runs in a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '../bridge/ipc';
import { messageOf } from '../core/errors';
import { pack, type PackRequest, type Unpacked } from '../core/package/archive/archive';
import type { FileFormat } from '../core/package/archive/archive-types';
import { savedChunks, type Bases, type Snapshot } from '../core/package/snapshot';
import { readUnpacked, replaceFile } from '../node/files';

export interface SaveJob {
  path: string;
  snapshot: Snapshot;
  bases: Bases;
  format: FileFormat;
  expected?: string;
}

export type FileJob = SaveJob | { path: string; write?: PackRequest };

async function run(job: FileJob): Promise<Reply<Unpacked | string | undefined>> {
  try {
    if (!('snapshot' in job))
      return { value: await (job.write ? replaceFile(job.path, [pack(job.write)]) : readUnpacked(job.path)) };
    return { value: await replaceFile(job.path, savedChunks(job.snapshot, job.bases, job.format), job.expected) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

void run(workerData as FileJob).then((reply) => parentPort!.postMessage(reply));
