// Which of several things can be in one vehicle, so that the sizes of exclusive ones are not added up.
import { groupBy } from '../../lists';
import type { Vec } from '../../model/vec';
import { canCoexist } from './presence';
import { presenceRuleOf } from './presence-rules';

/** Each exclusion can double the sets. Beyond this many, the remaining exclusions are ignored. */
const MAX_SETS = 512;

/** The largest subsets of the items in which no two exclude each other. */
export function largestSetsOf<T>(items: readonly T[], excludes: (a: T, b: T) => boolean): T[][] {
  let sets: T[][] = [[]];
  items.forEach((item, i) => {
    const rivals = new Set(sets.length < MAX_SETS ? items.slice(0, i).filter((each) => excludes(each, item)) : []);
    if (rivals.size === 0) return sets.forEach((set) => set.push(item));
    const grown = sets
      .map((set) => [...set.filter((each) => !rivals.has(each)), item])
      .sort((a, b) => b.length - a.length);
    const largest: T[][] = [];
    for (const set of grown) if (!largest.some((other) => set.every((each) => other.includes(each)))) largest.push(set);
    sets = [...sets.filter((set) => set.some((each) => rivals.has(each))), ...largest];
  });
  return sets;
}

/** The items in each of the fullest vehicles that can be built. An item is present when its element is. */
export function coexistingSets<T>(items: readonly T[], elementOf: (item: T) => Vec<unknown>): T[][] {
  const alike = [...groupBy(items, (item) => presenceRuleOf(elementOf(item))).values()];
  return largestSetsOf(alike, (a, b) => !canCoexist(elementOf(a[0]!), elementOf(b[0]!))).map((groups) => groups.flat());
}
