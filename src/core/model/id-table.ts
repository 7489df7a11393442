// A hash table of the ids in a file's bytes. It makes no strings, because a vehicle has a million ids.

const SEED = 0x811c9dc5 | 0;
const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Printable ASCII that needs no escaping in XML. `Links` holds an id with any other character as a string. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => Number(/(?![<&"'])[!-~]/.test(String.fromCharCode(byte))));

export interface ScannedIdTableData {
  entries: Int32Array<ArrayBuffer>;
  buckets: Int32Array<ArrayBuffer>;
}

export class ScannedIdTable {
  private count = 0;
  /** Four numbers for each entry: its hash, its byte offset, its row, and the next entry in its bucket. */
  private entries = new Int32Array(1024);
  private buckets = new Int32Array(1).fill(-1);

  /** A table that is made from `data` is already finished. */
  constructor(
    private readonly bytes: Uint8Array,
    data?: ScannedIdTableData,
  ) {
    if (data) [this.entries, this.buckets] = [data.entries, data.buckets];
  }

  toData(): ScannedIdTableData {
    return { entries: this.entries, buckets: this.buckets };
  }

  /** Adds the plain characters from `start` on as one id of `row`, and returns the offset where they end. */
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

  /** Removes the entries of `row`, which must be the last row that was added. */
  drop(row: number): void {
    while (this.count > 0 && this.entries[this.count - 2] === row) this.count -= 4;
  }

  /** Builds the buckets. Call it after the last `add` and before the first `find`. */
  finish(): this {
    const { entries } = this;
    const buckets = (this.buckets = new Int32Array(2 ** (33 - Math.clz32(this.count >> 2))).fill(-1));
    for (let entry = this.count - 4; entry >= 0; entry -= 4) {
      const bucket = this.bucketOf(entries[entry]!);
      entries[entry + 3] = buckets[bucket]!;
      buckets[bucket] = entry;
    }
    return this;
  }

  /** The first row, in file order, that has the id and passes `accept`. Returns -1 if there is none. */
  find(id: string, accept: (row: number) => boolean): number {
    const { entries } = this;
    let hash = SEED;
    for (let i = 0; i < id.length; i++) hash = mix(hash, id.charCodeAt(i));
    for (let entry = this.buckets[this.bucketOf(hash)]!; entry >= 0; entry = entries[entry + 3]!) {
      if (entries[entry] === hash && this.hasIdAt(entries[entry + 1]!, id) && accept(entries[entry + 2]!))
        return entries[entry + 2]!;
    }
    return -1;
  }

  private bucketOf(hash: number): number {
    return (hash ^ (hash >>> 15)) & (this.buckets.length - 1);
  }

  private hasIdAt(start: number, id: string): boolean {
    const { bytes } = this;
    for (let i = 0; i < id.length; i++) if (bytes[start + i] !== id.charCodeAt(i)) return false;
    return PLAIN[bytes[start + id.length]!] !== 1;
  }
}
