// Unpacks, scans, converts and indexes away from the window's thread. In a browser it also packs.
import type { Reply } from '../../bridge/ipc';
import { messageOf, within } from '../../core/errors';
import { unpack } from '../../core/package/archive/archive';
import type { FileFormat } from '../../core/package/archive/archive-types';
import type { OnProgress } from '../../core/package/progress';
import { restoreWorkspace, savedChunks, type Bases, type Snapshot } from '../../core/package/snapshot';
import { openWorkspace } from '../../core/package/workspace';
import { buffersIn, workspaceData, type WorkspaceData } from '../../core/package/workspace-data';
import { bytesOf } from './held-blobs';
import { takeParcels, type Parcel } from './transfer-buffers';

export type Job = {
  /** Its result comes with pauses. */
  isPaced?: boolean;
} & (
  | { kind: 'open'; name: string; bytes: Uint8Array }
  | { kind: 'restore'; snapshot: Snapshot; bases: Bases }
  | { kind: 'pack'; snapshot: Snapshot; bases: Map<string, Blob>; format: FileFormat }
);
export type ResultOf<J extends Job> = J extends { kind: 'pack' } ? Blob : WorkspaceData;
export type Message<T> = Reply<T> | { progress: Parameters<OnProgress> } | { parcel: Parcel };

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

/** For the window to collect its garbage on the side. */
const PAUSE_MS_PER_MB = 8;

async function deliver(value: ResultOf<Job>, isPaced = false): Promise<void> {
  for (const parcel of takeParcels(value)) {
    const sizeMb = parcel[0]![1].buffer.byteLength / 1e6;
    tell({ parcel });
    if (isPaced) await new Promise((done) => setTimeout(done, PAUSE_MS_PER_MB * sizeMb));
  }
  tell({ value });
}

onmessage = ({ data }: MessageEvent<Job>) =>
  run(data)
    .then((value) => deliver(value, data.isPaced))
    .catch((error: unknown) => tell({ error: messageOf(error) }));
