// Bytes cross to and from the host in pieces: one copy of 100 MB would freeze the window.
import type { Held } from '../../bridge/host';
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

export async function sendHeld(id: string, bytes: Uint8Array): Promise<void> {
  for (let at = 0; at === 0 || at < bytes.length; at += PIECE_BYTES)
    await host.hold({ id, size: bytes.length }, at, bytes.slice(at, at + PIECE_BYTES));
}

export async function copyInPieces(bytes: Uint8Array): Promise<Uint8Array> {
  const copy = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    copy.set(bytes.subarray(at, at + PIECE_BYTES), at);
    await new Promise((done) => setTimeout(done));
  }
  return copy;
}
