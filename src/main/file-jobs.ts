import { once } from 'node:events';
import type { Reply } from '../bridge/ipc';
import { refuse } from '../core/errors';
import type { PackRequest, Unpacked } from '../core/package/archive';
import type { FileJob } from './file-worker';
import startWorker from './file-worker?nodeWorker';

async function inWorker<T>(workerData: FileJob): Promise<T> {
  const [reply] = (await once(startWorker({ workerData }), 'message')) as [Reply<T>];
  return 'error' in reply ? refuse(reply.error) : reply.value;
}

export const readInWorker = (path: string): Promise<Unpacked> => inWorker({ path });
export const writeInWorker = (path: string, write: PackRequest): Promise<void> => inWorker({ path, write });
