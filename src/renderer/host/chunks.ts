// Bytes cross to and from the host in pieces: one copy of 100 MB would freeze the window.
import type { Held } from '../../bridge/host';
import { lengthOfAll, recut } from '../../core/bytes';
import { host } from '.';
import { bytesOf } from './held-blobs';

/** A piece is copied several times on its way. From 1 MB on, Chromium takes fresh memory for each copy, which is slow. */
const PIECE_BYTES = 1 << 19;
const COPIED_BYTES = 4 << 20;

export async function fetchHeld(
  { id, size }: Held,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size; at += PIECE_BYTES) {
    signal.throwIfAborted();
    onProgress(at / size);
    bytes.set(await host.read(id, at, Math.min(at + PIECE_BYTES, size)), at);
  }
  return bytes;
}

export type Content = Uint8Array[] | Blob;

const sizeOf = (content: Content): number => (content instanceof Blob ? content.size : lengthOfAll(content));

async function* piecesOf(content: Content): AsyncGenerator<Uint8Array> {
  if (sizeOf(content) === 0) yield new Uint8Array();
  else if (content instanceof Blob)
    for (let at = 0; at < content.size; at += PIECE_BYTES) yield await bytesOf(content.slice(at, at + PIECE_BYTES));
  else yield* recut(content, PIECE_BYTES);
}

export async function sendHeld(id: string, bytes: Uint8Array | Content): Promise<void> {
  const content = bytes instanceof Uint8Array ? [bytes] : bytes;
  const size = sizeOf(content);
  let at = 0;
  for await (const piece of piecesOf(content)) {
    await host.hold({ id, size }, at, piece);
    at += piece.length;
  }
}

export async function writeInPieces(token: string, content: Content): Promise<void> {
  const held = { id: crypto.randomUUID(), size: sizeOf(content) };
  try {
    await sendHeld(held.id, content);
    await host.write(token, held);
  } finally {
    await host.release([held.id]);
  }
}

export async function copyInPieces(bytes: Uint8Array): Promise<Uint8Array> {
  const copy = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at += COPIED_BYTES) {
    copy.set(bytes.subarray(at, at + COPIED_BYTES), at);
    await new Promise((done) => setTimeout(done));
  }
  return copy;
}
