// Finds the ids in a file's bytes by their text, without making a string of each: a vehicle has a million.

const SEED = 0x811c9dc5 | 0;
const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Printable ASCII that stands for itself in XML. Any other id is read as text, and kept apart. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/(?![<&"'])[!-~]/.test(String.fromCharCode(byte))));

export interface IdTableData {
  entries: Int32Array<ArrayBuffer>;
  buckets: Int32Array<ArrayBuffer>;
}

export class IdTable {
  private count = 0;
  /** For each entry: its hash, its first byte, its row, and the next entry in its bucket. */
  private entries = new Int32Array(1024);
  private buckets = new Int32Array(1).fill(-1);

  /** With `data`, it is sealed already. */
  constructor(
    private readonly bytes: Uint8Array,
    data?: IdTableData,
  ) {
    if (data) [this.entries, this.buckets] = [data.entries, data.buckets];
  }

  toData(): IdTableData {
    return { entries: this.entries, buckets: this.buckets };
  }

  /** Takes the plain characters from `start` on as one id of `row`, and returns where they end. */
  add(start: number, row: number): number {
    const { bytes } = this;
    let [hash, at] = [SEED, start];
    for (let byte = bytes[at]!; PLAIN[byte] === 1; byte = bytes[++at]!) hash = mix(hash, byte);
    if (this.count === this.entries.length) {
      const grown = new Int32Array(this.count * 2);
      grown.set(this.entries);
      this.entries = grown;
    }
    const { entries, count } = this;
    entries[count] = hash;
    entries[count + 1] = start;
    entries[count + 2] = row;
    this.count += 4;
    return at;
  }

  /** Takes back all that was added for the row, which must be the last. */
  drop(row: number): void {
    while (this.count > 0 && this.entries[this.count - 2] === row) this.count -= 4;
  }

  /** Ends the adding. */
  seal(): this {
    const { entries } = this;
    const buckets = (this.buckets = new Int32Array(2 ** (33 - Math.clz32(this.count >> 2))).fill(-1));
    for (let entry = this.count - 4; entry >= 0; entry -= 4) {
      const bucket = this.bucketOf(entries[entry]!);
      entries[entry + 3] = buckets[bucket]!;
      buckets[bucket] = entry;
    }
    return this;
  }

  /** Offers each row that has the id, in the file's order, and returns the first that is taken, or -1. */
  find(id: string, takes: (row: number) => boolean): number {
    const { entries } = this;
    let hash = SEED;
    for (let i = 0; i < id.length; i++) hash = mix(hash, id.charCodeAt(i));
    for (let entry = this.buckets[this.bucketOf(hash)]!; entry >= 0; entry = entries[entry + 3]!) {
      if (entries[entry] === hash && this.spells(entries[entry + 1]!, id) && takes(entries[entry + 2]!))
        return entries[entry + 2]!;
    }
    return -1;
  }

  private bucketOf(hash: number): number {
    return (hash ^ (hash >>> 15)) & (this.buckets.length - 1);
  }

  private spells(start: number, id: string): boolean {
    const { bytes } = this;
    for (let i = 0; i < id.length; i++) if (bytes[start + i] !== id.charCodeAt(i)) return false;
    return PLAIN[bytes[start + id.length]!] !== 1;
  }
}
