export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

/** The items that are not `undefined`. */
export function present<T>(items: readonly (T | undefined)[]): T[] {
  return items.filter((item) => item !== undefined);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** One unknown term makes the sum unknown. */
export function sumIfKnown(values: readonly (number | undefined)[]): number | undefined {
  return values.includes(undefined) ? undefined : sum(present(values));
}

/** Undefined for no values, and if one is unknown. */
export function maxIfKnown(values: readonly (number | undefined)[]): number | undefined {
  return values.length === 0 || values.includes(undefined) ? undefined : Math.max(...present(values));
}

/** The first of the items with the lowest cost. */
export function minBy<T>(items: Iterable<T>, cost: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (best !== undefined && !(value < lowest)) continue;
    best = item;
    lowest = value;
  }
  return best;
}

export function pushTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) pushTo(groups, keyOf(item), item);
  return groups;
}

export function* batchesOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let at = 0; at < items.length; at += size) yield items.slice(at, at + size);
}

/** Pairs each item with the next: `[a, b, c]` gives `[[a, b], [b, c]]`. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, i) => [items[i]!, item]);
}

/** Groups the items by key, and returns the groups that have more than one item. */
export function repeatsIn<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  return items.length < 2 ? [] : [...groupBy(items, keyOf).values()].filter((group) => group.length > 1);
}

/** The map's value for the key. A missing one is created and added first. */
export function getOrCreate<K, V>(map: Map<K, V>, key: K, create: (key: K) => V): V {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = create(key)));
  return value as V;
}

/** Pairs each item with the first free offer that passes a test. All items try one test before any tries the next. */
export function pairUp<A, B>(
  items: readonly A[],
  offers: readonly B[],
  tests: readonly ((item: A, offer: B) => boolean)[],
): Map<A, B> {
  const [partners, free] = [new Map<A, B>(), [...offers]];
  for (const test of tests) {
    for (const item of items.filter((each) => !partners.has(each))) {
      const at = free.findIndex((offer) => test(item, offer));
      if (at >= 0) partners.set(item, free.splice(at, 1)[0]!);
    }
  }
  return partners;
}
