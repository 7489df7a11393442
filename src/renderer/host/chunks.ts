// Bytes cross to and from the host in chunks, because one copy of 100 MB would freeze the window.
import { CHUNK_BYTES, type StoredBytes, type UnpackUpdate } from '../../bridge/host';
import { lengthOfAll, rechunk } from '../../core/bytes';
import { loneFile, type Unpacked } from '../../core/package/archive/archive';
import { unpackedFromStream } from '../../core/package/archive/unpack-stream';
import type { OnProgress } from '../../core/package/progress';
import { buffersIn } from '../../core/package/workspace-data';
import { host } from '.';
import { bytesOf } from './blob-store';

/** So much is copied within the window between two pauses. */
const COPIED_BYTES = 4 << 20;

/** The new length for a stream that has outgrown its estimate. Chromium allocates a little less than 2 GiB at most. */
const grownLength = (needed: number): number => Math.max(needed, Math.min(2 * needed, 2 ** 31 - 2 ** 22));

export async function fetchStored(
  { id, size }: StoredBytes,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += CHUNK_BYTES) {
    signal.throwIfAborted();
    onProgress('Reading', at / size);
    bytes.set(await host.read(id, at, Math.min(at + CHUNK_BYTES, size)), at);
  }
  return bytes;
}

/** Once chunks come, this asks one update ahead, so that the host sends the next chunk while the window takes the last. */
function unpackUpdates(id: string, context: string | undefined): () => Promise<UnpackUpdate> {
  let ahead: Promise<UnpackUpdate> | undefined;
  function askAhead(): void {
    ahead = host.unpack(id, context);
    // The call after the last update fails, and nobody waits for it.
    ahead.catch(() => undefined);
  }
  return async () => {
    const next = ahead;
    if (next) askAhead();
    const update = await (next ?? host.unpack(id, context));
    if (!ahead && 'chunk' in update) askAhead();
    return update;
  };
}

/** Fetches a lone file as it is, or an archive as the host unpacks it. Messages about a bad archive start with `context`. */
export async function fetchUnpacked(
  file: StoredBytes & { name: string },
  context: string | undefined,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<Unpacked> {
  let stream: Uint8Array = new Uint8Array();
  let filled = 0;
  const nextUpdate = unpackUpdates(file.id, context);
  onProgress('Reading', 0);
  for (;;) {
    signal.throwIfAborted();
    const update = await nextUpdate();
    if ('fractionRead' in update) onProgress('Reading', update.fractionRead);
    else if ('chunk' in update) {
      const { chunk, estimatedSize } = update;
      const needed = filled + chunk.length;
      if (needed > stream.length)
        stream = await copyInChunks(
          stream.subarray(0, filled),
          needed <= estimatedSize ? estimatedSize : grownLength(needed),
        );
      stream.set(chunk, filled);
      filled = needed;
      onProgress('Unpacking', filled <= estimatedSize ? filled / estimatedSize : undefined);
    } else if (update.listing.format === 'vec') return loneFile(file.name, await fetchStored(file, onProgress, signal));
    else return unpackedFromStream(file.name, stream, update.listing);
  }
}

export type FileContent = Uint8Array[] | Blob;

const sizeOf = (content: FileContent): number => (content instanceof Blob ? content.size : lengthOfAll(content));

async function* chunksToSend(content: FileContent): AsyncGenerator<Uint8Array> {
  if (sizeOf(content) === 0) yield new Uint8Array();
  else if (content instanceof Blob)
    for (let at = 0; at < content.size; at += CHUNK_BYTES) yield await bytesOf(content.slice(at, at + CHUNK_BYTES));
  else yield* rechunk(content, CHUNK_BYTES);
}

export async function sendToStore(id: string, bytes: Uint8Array | FileContent): Promise<void> {
  const content = bytes instanceof Uint8Array ? [bytes] : bytes;
  const size = sizeOf(content);
  let at = 0;
  for await (const chunk of chunksToSend(content)) {
    await host.store({ id, size }, at, chunk);
    at += chunk.length;
  }
}

export async function writeInChunks(token: string, content: FileContent): Promise<void> {
  const stored = { id: crypto.randomUUID(), size: sizeOf(content) };
  try {
    await sendToStore(stored.id, content);
    await host.write(token, stored);
  } finally {
    await host.release([stored.id]);
  }
}

async function copyInChunks(bytes: Uint8Array, length = bytes.length): Promise<Uint8Array<ArrayBuffer>> {
  const copy = new Uint8Array(length);
  for (let at = 0; at < bytes.length; at += COPIED_BYTES) {
    copy.set(bytes.subarray(at, at + COPIED_BYTES), at);
    await new Promise((done) => setTimeout(done));
  }
  return copy;
}

/** A copy that can be moved to a worker. Entries that share a buffer share its copy. */
export async function copyUnpacked(source: Unpacked): Promise<Unpacked> {
  const copies = new Map<ArrayBufferLike, Uint8Array>();
  for (const buffer of buffersIn(source)) copies.set(buffer, await copyInChunks(new Uint8Array(buffer)));
  const copied = <T extends { bytes: Uint8Array }>(owner: T): T => {
    const { buffer, byteOffset, length } = owner.bytes;
    return { ...owner, bytes: copies.get(buffer)!.subarray(byteOffset, byteOffset + length) };
  };
  return { ...copied(source), entries: source.entries.map(copied) };
}
