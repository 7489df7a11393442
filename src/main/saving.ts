import { once } from 'node:events';
import type { Reply } from '../bridge/ipc';
import { refuse } from '../core/errors';
import { savedChunks } from '../core/package/snapshot';
import { replaceFile } from '../node/files';
import type { SaveJob } from './save-worker';
import newSaveWorker from './save-worker?nodeWorker';

async function saveInWorker(workerData: SaveJob): Promise<string | undefined> {
  const [reply] = (await once(newSaveWorker({ workerData }), 'message')) as [Reply<string | undefined>];
  return 'error' in reply ? refuse(reply.error) : reply.value;
}

/**
 * Returns what `replaceFile` does. A lone file is written straight from main's own bytes, which is less work than copying
 * them to a thread.
 */
export function saveSnapshot(job: SaveJob): Promise<string | undefined> {
  const { path, snapshot, bases, format, expected } = job;
  if (format !== 'vec' || snapshot.members[0]?.patch?.isTranscoded) return saveInWorker(job);
  return replaceFile(path, savedChunks(snapshot, bases, format), expected);
}
