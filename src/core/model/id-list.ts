// What one reference field names. The elements are kept until one of its ids comes or goes.
import { idSlot } from '../cache/dependency-cache';
import type { Vec } from './element';
import type { VecFile } from './file';

export class IdList {
  private firstSlot = -1;
  private first: Vec | undefined;
  private firstFoundAt = -1;
  private all: { slots: number[]; targets: (Vec | undefined)[]; foundAt: number } | undefined;

  constructor(readonly ids: readonly string[]) {}

  /** The first that the file holds. Most fields name one, and need no lists. */
  target(file: VecFile): Vec | undefined {
    const { ids } = this;
    if (ids.length !== 1) return this.targets(file)[0];
    if (this.firstSlot < 0) this.firstSlot = idSlot(ids[0]!);
    if (file.cache.readsSlot(this.firstSlot) > this.firstFoundAt) {
      this.first = file.byId(ids[0]!);
      this.firstFoundAt = file.cache.now;
    }
    return this.first;
  }

  targets(file: VecFile): Vec[] {
    const { ids } = this;
    const only = ids.length === 1 && this.target(file);
    if (only !== false) return only ? [only] : [];
    const { slots, targets, foundAt } = (this.all ??= { slots: ids.map(idSlot), targets: [], foundAt: -1 });
    const found: Vec[] = [];
    for (let i = 0; i < ids.length; i++) {
      if (file.cache.readsSlot(slots[i]!) > foundAt) targets[i] = file.byId(ids[i]!);
      if (targets[i]) found.push(targets[i]!);
    }
    this.all.foundAt = file.cache.now;
    return found;
  }
}

/** The ids that only one of two lists has, and perhaps some that it has more often. */
export function changesOf(before: readonly string[], now: readonly string[]): { gone: string[]; come: string[] } {
  const shorter = Math.min(before.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === now[head]) head++;
  while (head + tail < shorter && before[before.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  const [old, fresh] = [before, now].map((ids) => new Set(ids.slice(head, ids.length - tail))) as [
    Set<string>,
    Set<string>,
  ];
  return { gone: [...old].filter((id) => !fresh.has(id)), come: [...fresh].filter((id) => !old.has(id)) };
}
