import type { Task } from '../../task';
import { byteClass } from '../../xml/scanner';
import type { XmlTree } from '../../xml/tree';

const ROWS_PER_PAUSE = 16_384;
const ID_START = byteClass(/[A-Za-z_]/);
const ID_PART = byteClass(/[\w.-]/);

/** The 32-bit FNV-1a hash. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
  return hash;
}

/** Looks up the scanned ids by their bytes, without making strings. It may miss an id, but never finds a wrong one. */
export class ByteIdTable {
  /** For each row, the length of its id in bytes. It is 0 where the id is missing or not plain ASCII. */
  readonly lengths: Int32Array;
  /** Rows whose id has the same hash as that of another row. */
  readonly possibleDuplicates = new Set<number>();
  /** A hash table with linear probing. Each slot is a pair: a hash, and the first row that has it, plus one. */
  private readonly slots: Int32Array;
  private readonly bytes: Uint8Array;
  private readonly starts: Int32Array;

  constructor(private readonly tree: XmlTree) {
    const { count, idStart } = tree.index;
    [this.bytes, this.starts] = [tree.source.bytes, idStart];
    this.lengths = new Int32Array(count);
    let ids = 0;
    for (let row = 0; row < count; row++) if (idStart[row]! >= 0) ids++;
    this.slots = new Int32Array(2 << Math.ceil(Math.log2(2 * ids + 2)));
  }

  /** The table is empty until this has run. */
  *fillTask(): Task {
    const { count } = this.tree.index;
    for (let from = 0; from < count; from += ROWS_PER_PAUSE) {
      this.fill(from, Math.min(from + ROWS_PER_PAUSE, count));
      yield;
    }
  }

  private fill(from: number, to: number): void {
    const { tree, bytes, starts: idStart } = this;
    const { codec } = tree.source;
    for (let row = from; row < to; row++) {
      const start = idStart[row]!;
      if (start < 0) continue;
      let end = start;
      while (ID_PART[bytes[end]!] === 1) end++;
      if (ID_START[bytes[start]!] === 1 && bytes[end] === bytes[start - 1]) {
        this.lengths[row] = end - start;
        this.add(row, hashOf(bytes, start, end));
      } else {
        const id = codec.encode(tree.id(row)!);
        this.add(row, hashOf(id, 0, id.length));
      }
    }
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = ((hash ^ (hash >>> 15)) << 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }

  private add(row: number, hash: number): void {
    const { slots } = this;
    const slot = this.slotOf(hash);
    if (slots[slot + 1] !== 0) return void this.possibleDuplicates.add(row).add(slots[slot + 1]! - 1);
    slots[slot] = hash;
    slots[slot + 1] = row + 1;
  }

  /** The first row whose id equals the file's bytes from `start` to `end`, or -1. */
  find(start: number, end: number): number {
    const { bytes } = this;
    const row = this.slots[this.slotOf(hashOf(bytes, start, end)) + 1]! - 1;
    if (row < 0 || this.lengths[row] !== end - start) return -1;
    for (let i = start, j = this.starts[row]!; i < end; i++, j++) if (bytes[i] !== bytes[j]) return -1;
    return row;
  }
}
