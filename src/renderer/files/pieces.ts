// Bytes cross to and from the host in pieces: one copy of 100 MB would freeze the window.
import type { Held } from '../../bridge/host';
import { concatBytes, lengthOfAll, recut } from '../../core/bytes';
import { host } from '../host';

const PIECE_BYTES = 4 << 20;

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

export async function sendHeld(id: string, bytes: Uint8Array | Uint8Array[]): Promise<void> {
  const chunks = [bytes].flat();
  const size = lengthOfAll(chunks);
  let at = 0;
  for (const piece of size > 0 ? recut(chunks, PIECE_BYTES) : [new Uint8Array()]) {
    await host.hold({ id, size }, at, piece);
    at += piece.length;
  }
}

export async function writeInPieces(token: string, chunks: Uint8Array[]): Promise<void> {
  const held = { id: crypto.randomUUID(), size: lengthOfAll(chunks) };
  if (held.size <= PIECE_BYTES) return host.write(token, { format: 'vec', bytes: concatBytes(chunks) });
  try {
    await sendHeld(held.id, chunks);
    await host.write(token, held);
  } finally {
    await host.release([held.id]);
  }
}

export async function copyInPieces(bytes: Uint8Array): Promise<Uint8Array> {
  const copy = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    copy.set(bytes.subarray(at, at + PIECE_BYTES), at);
    await new Promise((done) => setTimeout(done));
  }
  return copy;
}
