// Inflates untrusted data in slices, so that it can be stopped as soon as it gives more than it should.
import { Inflate, inflateSync } from 'fflate';
import type { OnOutput } from './archive-types';

/** Deflate cannot pack tighter. */
export const HIGHEST_RATIO = 1032;
/** One slice unpacks to 16 MiB at most. */
const SLICE = 1 << 14;
/** No packer writes so many bytes that unpack to nothing. fflate would gather such bytes in quadratic time. */
const LONGEST_IDLE = 1 << 18;

interface Stream {
  push(chunk: Uint8Array, isLast: boolean): void;
}

/** Feeds the stream, and gives up on data that has stopped giving anything. The caller's checksum then decides. */
export function feed(stream: Stream, packed: Uint8Array, unpackedSoFar: () => number): void {
  for (let at = 0, idle = 0; at < packed.length && idle < LONGEST_IDLE; at += SLICE) {
    const before = unpackedSoFar();
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    idle = unpackedSoFar() > before ? 0 : idle + SLICE;
  }
}

/** Throws where the data is damaged, or does not unpack to exactly `size` bytes. */
export function inflateTo(size: number, packed: Uint8Array, onOutput?: OnOutput): Uint8Array {
  if (size > packed.length * HIGHEST_RATIO) throw new RangeError('too little data');
  // The extra byte reveals data that is longer than `size`.
  const out = new Uint8Array(size + 1);
  let length = 0;
  // A stream costs more to set up than a small member takes to unpack.
  if (packed.length <= SLICE) {
    length = inflateSync(packed, { out }).length;
    onOutput?.(out.subarray(0, length));
  } else {
    const stream = new Inflate((chunk) => {
      out.set(chunk, length);
      onOutput?.(out.subarray(length, length + chunk.length));
      length += chunk.length;
    });
    feed(stream, packed, () => length);
  }
  if (length !== size) throw new RangeError('another size');
  return out.subarray(0, size);
}
