// Unpacks, scans, converts and indexes away from the window's thread. In a browser it also packs.
import type { Reply } from '../../bridge/ipc';
import { messageOf, within } from '../../core/errors';
import { unpack } from '../../core/package/archive';
import type { FileFormat } from '../../core/package/archive-types';
import type { OnProgress } from '../../core/package/progress';
import { restoreWorkspace, savedChunks, type Bases, type Snapshot } from '../../core/package/snapshot';
import { openWorkspace } from '../../core/package/workspace';
import { buffersIn, workspaceData, type WorkspaceData } from '../../core/package/workspace-data';
import { bytesOf } from '../host/held-blobs';

export type Job =
  | { kind: 'open'; name: string; bytes: Uint8Array }
  | { kind: 'restore'; snapshot: Snapshot; bases: Bases }
  | { kind: 'pack'; snapshot: Snapshot; bases: Map<string, Blob>; format: FileFormat };
export type ResultOf<J extends Job> = J extends { kind: 'pack' } ? Blob : WorkspaceData;
export type Message<T> = Reply<T> | { progress: Parameters<OnProgress> };

const tell = (message: Message<unknown>): void => postMessage(message, { transfer: [...buffersIn(message)] });
const onProgress: OnProgress = (...progress) => tell({ progress });

async function run(job: Job): Promise<ResultOf<Job>> {
  if (job.kind === 'pack') {
    const bases = new Map<string, Uint8Array>();
    for (const [id, blob] of job.bases) bases.set(id, await bytesOf(blob));
    return new Blob(savedChunks(job.snapshot, bases, job.format) as Uint8Array<ArrayBuffer>[]);
  }
  onProgress('Unpacking');
  const workspace =
    job.kind === 'restore'
      ? restoreWorkspace(job.snapshot, job.bases, onProgress)
      : openWorkspace(
          within(job.name, () => unpack(job.name, job.bytes)),
          onProgress,
        );
  onProgress('Indexing');
  return workspaceData(workspace);
}

onmessage = ({ data }: MessageEvent<Job>) =>
  run(data)
    .then((value) => tell({ value }))
    .catch((error: unknown) => tell({ error: messageOf(error) }));
