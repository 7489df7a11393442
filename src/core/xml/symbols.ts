import type { Codec } from './encoding';

/** Gives each distinct run of bytes a number, so that a name is decoded once however often it occurs. */
export class SymbolTable {
  readonly texts: string[] = [];
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];
  private readonly nextInBucket: number[] = [];
  private readonly buckets = new Int32Array(1 << 14).fill(-1);

  constructor(
    private readonly bytes: Uint8Array,
    private readonly codec: Codec,
  ) {}

  intern(start: number, end: number): number {
    const { bytes } = this;
    const length = end - start;
    let hash = 0;
    for (let i = start; i < end; i++) hash = (hash * 31 + bytes[i]!) | 0;
    const bucket = (hash ^ (hash >>> 14)) & (this.buckets.length - 1);
    for (let symbol = this.buckets[bucket]!; symbol >= 0; symbol = this.nextInBucket[symbol]!) {
      if (this.lengths[symbol] === length && this.standsAt(symbol, start)) return symbol;
    }
    this.starts.push(start);
    this.lengths.push(length);
    this.nextInBucket.push(this.buckets[bucket]!);
    return (this.buckets[bucket] = this.texts.push(this.codec.decode(bytes.subarray(start, end))) - 1);
  }

  lengthOf(symbol: number): number {
    return this.lengths[symbol]!;
  }

  standsAt(symbol: number, at: number): boolean {
    const { bytes } = this;
    const start = this.starts[symbol]!;
    for (let i = this.lengths[symbol]! - 1; i >= 0; i--) if (bytes[start + i] !== bytes[at + i]) return false;
    return true;
  }
}
