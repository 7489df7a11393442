// What a row of the bill says beside its quantity.
import { partVersionOf } from '../../harness/parts/parts';
import { groupBy, present, sum, unique } from '../../lists';
import { counted, figure, listed } from '../../wording';
import { crimpsOf } from './doubles';
import { pluggedCavityNames, variantCavityNames } from './plugs';
import { metres, type Item, type Use } from './uses';

const MOST_NAMES = 3;

export const knownMetresOf = (uses: readonly Use[]): number =>
  metres(sum(present(uses.map(({ amount }) => amount?.mm))));

function unknownLengths(uses: readonly Use[]): string | undefined {
  const names = uses.filter(({ amount }) => amount && amount.mm === undefined).map(({ part }) => part.name);
  if (names.length === 0) return undefined;
  const rest = knownMetresOf(uses);
  return `No length for ${listed(names, MOST_NAMES)}${rest > 0 ? `; the rest come to ${figure(rest, 3)} m` : ''}`;
}

/** A remark that holds for all uses alike names none of them. One that holds for few comes first. */
function remarksOn(uses: readonly Use[]): string[] {
  const all = uses.flatMap(({ part, amount }) => amount?.remarks?.map((remark) => ({ part, ...remark })) ?? []);
  return [...groupBy(all, ({ text }) => text)]
    .sort(([, a], [, b]) => a.length - b.length)
    .map(([text, same]) => {
      if (same.length === uses.length && same.every(({ detail }) => !detail)) return text;
      if (same.length > MOST_NAMES && !same[0]!.detail) return `${text}: ${counted(same.length, 'use')}`;
      const names = same.map(({ part, detail }) => (detail ? `${part.name} (${detail})` : part.name));
      return `${text}: ${listed(names, MOST_NAMES)}`;
    });
}

const naming = (text: string, names: readonly string[], most = MOST_NAMES): string | undefined =>
  names.length > 0 ? `${text}: ${listed(names, most)}` : undefined;

function otherCrimpNumbers({ part }: Use): string[] {
  const numbers = present(crimpsOf(part).map((crimp) => partVersionOf(crimp)?.text('PartNumber')));
  return numbers.filter((number) => number !== partVersionOf(part)?.text('PartNumber'));
}

export function noteOn({ uses, displaced }: Item): string | null {
  const contents = sum(uses.map((use) => use.contents.length));
  const variable = uses.map(({ part }) => variantCavityNames(part)).filter((names) => names.length > 0);
  const notes = [
    unknownLengths(uses),
    ...remarksOn(uses),
    contents > 0 ? `Includes ${counted(contents, 'part')}` : undefined,
    naming(`Depending on the variant, ${variable.length} of them`, variable.flat(), 8),
    naming(`Without ${counted(displaced.length, 'plug')} where a wire is`, displaced.flatMap(pluggedCavityNames)),
    naming('The crimp has another number, and a row of its own', unique(uses.flatMap(otherCrimpNumbers))),
  ];
  return present(notes).join('. ') || null;
}
