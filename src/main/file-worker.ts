// Unpacking and packing take seconds on a large package, so they run in a thread of their own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '../bridge/ipc';
import { messageOf } from '../core/errors';
import { pack, type PackRequest, type Unpacked } from '../core/package/archive';
import { readUnpacked, writeAtomically } from '../node/files';

export interface FileJob {
  path: string;
  /** Without it, the file is read. */
  write?: PackRequest;
}

async function run({ path, write }: FileJob): Promise<Reply<Unpacked | void>> {
  try {
    return { value: await (write ? writeAtomically(path, pack(write)) : readUnpacked(path)) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

void run(workerData as FileJob).then((reply) => parentPort!.postMessage(reply));
