/** Larger contents are only sampled, so that a whole vehicle takes no longer than one harness. */
const MAX_WHOLE_BYTES = 1 << 24;
const SAMPLES = 1 << 22;

/** A short text that tells contents apart, however they are cut into chunks. It is no defence against forgery. */
export function fingerprintOf(chunks: readonly Uint8Array[]): string {
  const size = chunks.reduce((total, chunk) => total + chunk.length, 0);
  const stride = size > MAX_WHOLE_BYTES ? Math.ceil(size / SAMPLES) : 1;
  let a = 0x811c9dc5 | 0;
  let b = 1;
  let at = 0;
  for (const chunk of chunks) {
    for (; at < chunk.length; at += stride) {
      a = Math.imul(a ^ chunk[at]!, 0x01000193);
      b = Math.imul(b + chunk[at]!, 0x5bd1e995);
      b ^= b >>> 15;
    }
    at -= chunk.length;
  }
  return [size, a >>> 0, b >>> 0].map((value) => value.toString(36)).join('-');
}
