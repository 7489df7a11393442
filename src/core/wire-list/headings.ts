// What one heading says, whatever stands beside it.
import { SIDES, type AreaUnit, type Field, type LengthUnit, type Side } from './types';
import { DETAIL_WORDS, SIDE_WORDS, WIRE_WORDS, type Detail } from './vocabulary';

export interface Meaning {
  /** What it means for the wire as a whole. The lowest rank is the best. */
  wire?: { field: Field; rank: number };
  /** What it means for an end. Without a side, the column's place must tell which. */
  end?: { detail: Detail; rank: number; side?: Side };
  unit?: LengthUnit | AreaUnit;
}

const UNITS: [RegExp, LengthUnit | AreaUnit][] = [
  [/^(?:mm\^?2|qmm|sq\.? ?mm|mmq)$/, 'mm2'],
  [/^awg$/, 'awg'],
  [/^(?:mm|millimet(?:er|re)s?)$/, 'mm'],
  [/^cm$/, 'cm'],
  [/^(?:m|met(?:er|re)s?)$/, 'm'],
  [/^(?:in|inch|inches|zoll|")$/, 'in'],
  [/^(?:ft|feet|foot|')$/, 'ft'],
];

export function unitNamed(text: string): LengthUnit | AreaUnit | undefined {
  const word = text.normalize('NFKC').toLowerCase().trim().replace(/\.$/, '');
  return UNITS.find(([pattern]) => pattern.test(word))?.[1];
}

/** "Länge", "LAENGE" and "lange" are the same. The "ue" of "Querschnitt" is no umlaut. */
function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replaceAll('#', ' no ');
  const plain = spaced.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');
  return plain.replace(/(?<=[ao]|(?<!q)u)e(?=\p{L})/gu, '').match(/mm\^?2|[\p{L}\d]+/gu) ?? [];
}

export const squeezed = (heading: string): string => wordsOf(heading).join('');

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);

function matcherOf<Key extends string>(words: Partial<Record<Key, readonly string[]>>) {
  const patterns = (Object.entries(words) as [Key, string[]][]).flatMap(([key, each]) =>
    each.map((pattern, rank) => ({ key, rank, pattern: whole(pattern) })),
  );
  return (text: string) => patterns.find(({ pattern }) => pattern.test(text));
}

const matchDetail = matcherOf(DETAIL_WORDS);
const matchWire = matcherOf(WIRE_WORDS);
const SIDE_PATTERNS = SIDES.map((side) => ({ side, pattern: whole(SIDE_WORDS[side]) }));

/** The side may stand anywhere: "From pin", "Pin-A", "Zielstecker" or "Connector 1 part number". */
function sidedEnd(words: readonly string[]): Meaning['end'] {
  const text = words.join('');
  const splits = [...text].flatMap((_, i) => {
    const [head, tail] = [text.slice(0, i + 1), text.slice(i + 1)];
    // A lone letter is a side only as a word of its own.
    return [
      [head, tail],
      [tail, head],
    ].filter(([side]) => !/^[ab]$/.test(side!));
  });
  const withoutWord = words.map((word, i) => [word, words.filter((_, k) => k !== i).join('')]);
  for (const [word, rest] of [...withoutWord, ...splits] as [string, string][]) {
    const side = SIDE_PATTERNS.find(({ pattern }) => pattern.test(word))?.side;
    const match = side && (rest !== '' || word.length > 1) && matchDetail(rest);
    if (match) return { detail: match.key, rank: match.rank, side };
  }
  return undefined;
}

/** Alone, these words say nothing about an end. */
const NEEDS_SIDE = /^(?:|id|name|position|pos)$/;

function meaningOfWords(all: readonly string[]): Meaning | undefined {
  const unit = all.map(unitNamed).findLast(Boolean);
  const words = all.filter((word) => !unitNamed(word));
  const text = words.join('');
  const wire = matchWire(text);
  const isSize = wire?.key === 'area' || /^(?:wire|leitung)?$/.test(text);
  if (isSize && unit === 'awg') return { wire: { field: 'awg', rank: 0 }, unit };
  if (isSize && unit === 'mm2') return { wire: { field: 'area', rank: 0 }, unit };
  if (!wire && unit === 'mm2') return { wire: { field: 'area', rank: 2 }, unit };
  const detail = NEEDS_SIDE.test(text) ? undefined : matchDetail(text);
  const end = detail ? { detail: detail.key, rank: detail.rank } : wire ? undefined : sidedEnd(words);
  return (wire ?? end) && { wire: wire && { field: wire.key, rank: wire.rank }, end, unit };
}

const LONGEST_HEADING = 60;

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || /\d{3}/.test(heading) || !/\p{L}/u.test(heading)) return undefined;
  const withoutRemark = heading.replace(/[([].*?[)\]]/g, (remark) => (unitNamed(remark.slice(1, -1)) ? remark : ''));
  // A heading may be in two languages, as "Farbe / Colour" is.
  const halves = heading.split(/ \/ |\/(?=\p{L}{3})/u).map((half) => meaningOfWords(wordsOf(half)));
  const inBoth =
    halves.length === 2 &&
    halves[0]?.wire?.field === halves[1]?.wire?.field &&
    halves[0]?.end?.side === halves[1]?.end?.side &&
    halves[0] &&
    halves[1];
  return (
    meaningOfWords(wordsOf(heading)) ??
    meaningOfWords(wordsOf(withoutRemark)) ??
    (inBoth ? { ...inBoth, unit: inBoth.unit ?? halves[0]!.unit } : undefined)
  );
}

/** The unit that a heading names, even if its other words are unknown. */
export const unitIn = (heading: string): Meaning['unit'] => wordsOf(heading).map(unitNamed).findLast(Boolean);
