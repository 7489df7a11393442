import { once } from 'node:events';
import type { Reply } from '../bridge/ipc';
import { refuse } from '../core/errors';
import type { PackRequest, Unpacked } from '../core/package/archive/archive';
import { savedChunks } from '../core/package/snapshot';
import { replaceFile } from '../node/files';
import type { FileJob, SaveJob } from './file-worker';
import startWorker from './file-worker?nodeWorker';

async function inWorker<T>(workerData: FileJob): Promise<T> {
  const [reply] = (await once(startWorker({ workerData }), 'message')) as [Reply<T>];
  return 'error' in reply ? refuse(reply.error) : reply.value;
}

export const readInWorker = (path: string): Promise<Unpacked> => inWorker({ path });
export const writeInWorker = (path: string, write: PackRequest): Promise<void> => inWorker({ path, write });

/** A lone file is written straight from the bytes that main holds, which is less work than copying them to a thread. */
export function saveSnapshot(job: SaveJob): Promise<string | undefined> {
  const { path, snapshot, bases, format, expected } = job;
  if (format !== 'vec' || snapshot.members[0]?.patch?.isTranscoded) return inWorker(job);
  return replaceFile(path, savedChunks(snapshot, bases, format), expected);
}
