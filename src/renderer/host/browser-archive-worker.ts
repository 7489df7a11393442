// The browser host's worker, which unpacks or packs one archive. In Electron, main's workers do both.
import { archiveReceiver, type ArchiveChunk } from '../../bridge/unpacking';
import { messageOf } from '../../core/errors';
import type { FileFormat } from '../../core/package/archive/archive-types';
import { savedChunks, type Snapshot } from '../../core/package/snapshot';
import { bytesOf } from './blob-store';

export interface PackJob {
  snapshot: Snapshot;
  bases: Map<string, Blob>;
  format: FileFormat;
}

async function pack(job: PackJob): Promise<Blob> {
  const bases = new Map<string, Uint8Array>();
  for (const [id, blob] of job.bases) bases.set(id, await bytesOf(blob));
  return new Blob(savedChunks(job.snapshot, bases, job.format) as Uint8Array<ArrayBuffer>[]);
}

const receiveArchive = archiveReceiver((reply, transfer) => postMessage(reply, { transfer }));

onmessage = ({ data }: MessageEvent<ArchiveChunk | PackJob>) => {
  if ('chunk' in data) return receiveArchive(data);
  pack(data)
    .then((value) => postMessage({ value }))
    .catch((error: unknown) => postMessage({ error: messageOf(error) }));
};
