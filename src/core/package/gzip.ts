import { Gunzip } from 'fflate';
import { concatBytes } from '../bytes';
import { InputError, refuse } from '../errors';
import { checkLimits } from './archive-types';
import { crc32 } from './crc32';

// Deflate grows by at most about a thousand times, so a slice can overshoot the limit by 64 MiB at most.
const SLICE = 1 << 16;

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [total, size, crc] = [0, 0, 0];
  const isTrailer = (end: number): boolean =>
    end >= 8 && view.getUint32(end - 8, true) === crc && view.getUint32(end - 4, true) === size;
  const damaged = (): never => refuse('the gzip archive is cut off or fails its checksum');

  // Some versions of tar pad the stream with zeros. The trailer's own last bytes may be zeros too.
  const lastByte = bytes.findLastIndex((byte) => byte !== 0);
  const end = Math.min(bytes.length, lastByte + 4);
  const stream = new Gunzip((chunk) => {
    checkLimits(0, (total += chunk.length));
    size += chunk.length;
    crc = crc32(chunk, crc);
    chunks.push(chunk);
  });
  stream.onmember = (offset) => {
    if (!isTrailer(offset)) damaged();
    size = crc = 0;
  };
  try {
    for (let at = 0; at < end; at += SLICE)
      stream.push(bytes.subarray(at, Math.min(at + SLICE, end)), at + SLICE >= end);
  } catch (error) {
    if (error instanceof InputError) throw error;
    damaged();
  }
  if (![0, 1, 2, 3].some((back) => isTrailer(end - back))) damaged();
  return concatBytes(chunks);
}
