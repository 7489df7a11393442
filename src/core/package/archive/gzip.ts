import { Gunzip } from 'fflate';
import { concatBytes } from '../../bytes';
import { InputError, refuse } from '../../errors';
import { checkLimits, type OnOutput } from './archive-types';
import { crc32 } from './crc32';
import { feed } from './inflate';

/** gzip states no size that can be trusted. A larger stream is first only counted, and unpacked again if it is within the limit. */
const MAX_ONE_PASS_BYTES = 2 ** 27;

type OnChunk = (chunk: Uint8Array, offset: number) => void;

/** Inflates the whole stream and checks it. Returns the unpacked size. */
function eachChunk(bytes: Uint8Array, onChunk: OnChunk): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [total, size, crc, members] = [0, 0, 0, 1];
  const isTrailer = (end: number): boolean =>
    end >= 18 && view.getUint32(end - 8, true) === crc && view.getUint32(end - 4, true) === size;
  const damaged = (): never =>
    refuse(`the gzip archive is cut off or fails its checksum, after ${total} unpacked bytes`);

  // Some versions of tar pad the stream with zeros. The trailer's own last bytes may be zeros too.
  const lastByte = bytes.findLastIndex((byte) => byte !== 0);
  const end = Math.min(bytes.length, lastByte + 4);
  const stream = new Gunzip((chunk) => {
    checkLimits(0, total + chunk.length);
    onChunk(chunk, total);
    total += chunk.length;
    size += chunk.length;
    crc = crc32(chunk, crc);
  });
  stream.onmember = (offset) => {
    if (!isTrailer(offset)) damaged();
    checkLimits(++members, 0);
    size = crc = 0;
  };
  try {
    feed(stream, bytes.subarray(0, end), () => total);
  } catch (error) {
    if (error instanceof InputError) throw error;
    damaged();
  }
  return [0, 1, 2, 3].some((back) => isTrailer(end - back)) ? total : damaged();
}

/** The unpacked size that the trailer states. It may be wrong, so it serves only as an estimate. */
export function estimatedGunzipSize(bytes: Uint8Array): number {
  if (bytes.length < 4) return 0;
  return Math.min(new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true), MAX_ONE_PASS_BYTES);
}

/** `watch` sees the content as it comes, and may refuse it early. */
export function gunzip(
  bytes: Uint8Array,
  watch?: OnChunk,
  maxOnePassBytes = MAX_ONE_PASS_BYTES,
  onOutput?: OnOutput,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  let outputSize = 0;
  const size = eachChunk(bytes, (chunk, offset) => {
    watch?.(chunk, offset);
    if (offset + chunk.length > maxOnePassBytes) chunks.length = 0;
    else {
      chunks.push(chunk);
      onOutput?.(chunk);
      outputSize += chunk.length;
    }
  });
  if (size <= maxOnePassBytes) return concatBytes(chunks);
  const whole = new Uint8Array(size);
  eachChunk(bytes, (chunk, offset) => {
    whole.set(chunk, offset);
    if (offset >= outputSize) onOutput?.(chunk);
  });
  return whole;
}
