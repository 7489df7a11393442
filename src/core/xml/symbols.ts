import type { Codec } from './codec';

/** The seed is random, so that a hostile file cannot choose names that all share one bucket. */
const SEED = (Math.random() * 2 ** 30) | 0;

/** Gives each distinct run of bytes a number, so that a name is decoded once however often it occurs. */
export class SymbolTable {
  readonly texts: string[] = [];
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];
  private readonly nextInBucket: number[] = [];
  private readonly buckets = new Int32Array(1 << 16).fill(-1);
  private readonly words: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly codec: Codec,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  intern(start: number, end: number): number {
    const { bytes } = this;
    const length = end - start;
    let hash = SEED;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
    const bucket = (hash ^ (hash >>> 16)) & 0xffff;
    for (let symbol = this.buckets[bucket]!; symbol >= 0; symbol = this.nextInBucket[symbol]!) {
      if (this.lengths[symbol] === length && this.occursAt(symbol, start)) return symbol;
    }
    this.starts.push(start);
    this.lengths.push(length);
    this.nextInBucket.push(this.buckets[bucket]!);
    return (this.buckets[bucket] = this.texts.push(this.codec.decode(bytes.subarray(start, end))) - 1);
  }

  lengthOf(symbol: number): number {
    return this.lengths[symbol]!;
  }

  occursAt(symbol: number, at: number): boolean {
    const { bytes, words } = this;
    const start = this.starts[symbol]!;
    let left = this.lengths[symbol]!;
    if (at + left > bytes.length) return false;
    if (left < 4) {
      while (left-- > 0) if (bytes[start + left] !== bytes[at + left]) return false;
      return true;
    }
    // Compares four bytes at a time, from the end. The last four may overlap the four before.
    for (left -= 4; left > 0; left -= 4)
      if (words.getInt32(start + left, true) !== words.getInt32(at + left, true)) return false;
    return words.getInt32(start, true) === words.getInt32(at, true);
  }
}
