// The ids in one reference field, and the rows that they name. A row is looked up again only after an element with its
// id has been added or removed.
import { idSlot, type DependencyCache } from '../cache/dependency-cache';

interface RowLookup {
  readonly cache: DependencyCache;
  rowWithId(id: string): number | undefined;
}

export class IdList {
  private firstSlot = -1;
  private first: number | undefined;
  private firstFoundAt = -1;
  private all: { slots: number[]; rows: (number | undefined)[]; foundAt: number } | undefined;

  constructor(readonly ids: readonly string[]) {}

  /** The row of the first id that the file holds. Most fields name one id, so this path allocates no arrays. */
  firstRow(file: RowLookup): number | undefined {
    const { ids } = this;
    if (ids.length !== 1) return this.rows(file)[0];
    if (this.firstSlot < 0) this.firstSlot = idSlot(ids[0]!);
    if (file.cache.readsSlot(this.firstSlot) > this.firstFoundAt) {
      this.first = file.rowWithId(ids[0]!);
      this.firstFoundAt = file.cache.editCount;
    }
    return this.first;
  }

  /** The rows of all ids that the file holds. */
  rows(file: RowLookup): number[] {
    const { ids } = this;
    if (ids.length === 1) {
      const only = this.firstRow(file);
      return only === undefined ? [] : [only];
    }
    const { slots, rows, foundAt } = (this.all ??= { slots: ids.map(idSlot), rows: [], foundAt: -1 });
    const found: number[] = [];
    for (let i = 0; i < ids.length; i++) {
      if (file.cache.readsSlot(slots[i]!) > foundAt) rows[i] = file.rowWithId(ids[i]!);
      const row = rows[i];
      if (row !== undefined) found.push(row);
    }
    this.all.foundAt = file.cache.editCount;
    return found;
  }
}

/** The ids that were removed and added. An id that only occurs more or less often may be listed too. */
export function diffIds(before: readonly string[], now: readonly string[]): { removed: string[]; added: string[] } {
  const shorter = Math.min(before.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === now[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  const middleOf = (ids: readonly string[]): Set<string> => new Set(ids.slice(head, ids.length - tail));
  const [old, fresh] = [middleOf(before), middleOf(now)];
  return { removed: [...old].filter((id) => !fresh.has(id)), added: [...fresh].filter((id) => !old.has(id)) };
}
