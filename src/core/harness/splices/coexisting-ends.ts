// Which of a splice's wires can be in one vehicle.
import { memoize } from '../../cache';
import { groupBy } from '../../lists';
import { canCoexist } from '../variants/presence';
import { presenceRuleOf } from '../variants/presence-rules';
import { endsAtContactPoint, type WireEnd } from '../wires/wires';
import { contactingOf, type Contact, type Splice } from './splices';

/** Each exclusion can double the sets. Beyond this many, the remaining exclusions are ignored. */
const MAX_SETS = 512;

/** The largest subsets of the items in which no two exclude each other. */
function largestSetsOf<T>(items: readonly T[], excludes: (a: T, b: T) => boolean): T[][] {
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

/** The splice's wire ends in each of its predefined variants, or else in each of the fullest vehicles that can be built. */
export const coexistingEnds = memoize((splice: Splice): ReadonlySet<WireEnd>[] => {
  if (contactingOf(splice) === 'perVariant')
    return splice.contactPoints.map((point) => new Set(endsAtContactPoint(point)));
  const alike = [...groupBy(splice.contacts, ({ wire }) => presenceRuleOf(wire)).values()];
  const excludes = (a: Contact[], b: Contact[]): boolean => !canCoexist(a[0]!.wire, b[0]!.wire);
  return largestSetsOf(alike, excludes).map((groups) => new Set(groups.flat().map(({ end }) => end)));
});
