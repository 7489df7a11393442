// Finds the header among a sheet's rows. It may stand under titles, and take two rows.
import { refuse } from '../errors';
import { minBy, sum, unique } from '../lists';
import { shownText, textOf, widthOf } from './cells';
import { meaningOf, squeezed } from './headings';
import type { Corrections, SheetRow } from './types';

export interface Header {
  /** None, one or two. */
  rows: SheetRow[];
  headings: string[];
  /** How much of it is understood. */
  score: number;
}

/** How many rows are searched for the header. */
export const HEADER_REACH = 100;

const headingsIn = ({ cells }: SheetRow): string[] => Array.from(cells, (cell) => textOf(cell) || shownText(cell));

/** A heading of the upper row also covers the empty cells to its right, as a merged cell does. */
function joinedHeadings(upperRow: SheetRow, lowerRow: SheetRow): string[] {
  const [upper, lower] = [headingsIn(upperRow), headingsIn(lowerRow)];
  const seen = new Set<string>();
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, x) => {
    const [above = '', below = ''] = [upper[x], lower[x]];
    if (!below || below === above) return above;
    const group = upper.slice(0, x + 1).findLast(Boolean) ?? '';
    const joined = `${group} ${below}`.trim();
    // Nothing shows where the last group stops, but it has no more columns than the other end has.
    const isPastGroup = !above && !upper.slice(x).some(Boolean) && meaningOf(joined)?.end && !seen.delete(below);
    if (upper.slice(x + 1).some(Boolean)) seen.add(below);
    else if (above) seen.delete(below);
    return meaningOf(joined) && !isPastGroup ? joined : below;
  });
}

function scoreOf(headings: readonly string[], { headings: mapped = [] }: Corrections): number {
  const named = new Set(mapped.map(({ heading }) => squeezed(heading)));
  const points = unique(headings).map((heading) => {
    const meaning = meaningOf(heading);
    if (heading && named.has(squeezed(heading))) return 3;
    return meaning ? 2 + Number(!!meaning.end?.side) + Number(!!meaning.unit) / 2 : 0;
  });
  return sum(points);
}

/** A title may hold one known word by chance. */
const LEAST_SCORE = 4;

export function findHeader(rows: readonly SheetRow[], corrections: Corrections): Header {
  const headerOf = (own: SheetRow[], headings: string[]): Header => ({
    rows: own,
    headings,
    score: scoreOf(headings, corrections),
  });
  const { headerLine } = corrections;
  if (headerLine === 0) return headerOf([], []);
  const starts = headerLine ? rows.filter(({ line }) => line === headerLine) : rows.slice(0, HEADER_REACH);
  if (headerLine && starts.length === 0) refuse(`line ${headerLine} is empty, so it cannot be the header`);
  const single = starts.map((row) => headerOf([row], headingsIn(row)));
  const double = single.flatMap(({ rows: [row], score }) => {
    const next = rows[rows.indexOf(row!) + 1];
    // A row with a number in it is a wire.
    const canFollow =
      score > 0 && next?.line === row!.line + 1 && !headingsIn(next).some((text) => /^[\d.,]+$/.test(text));
    return canFollow ? headerOf([row!, next], joinedHeadings(row!, next)) : [];
  });
  const best = minBy([...single, ...double], ({ score }) => -score);
  if (best && (headerLine || best.score >= LEAST_SCORE)) return best;

  // With unknown words, the header is the first full row, unless that looks like a wire.
  const width = widthOf(starts);
  const first = single.find(({ headings }) => headings.filter(Boolean).length > width / 2);
  const isWire = first && first.headings.filter((text) => /\d/.test(text)).length >= first.headings.length / 2;
  return first && !isWire ? first : headerOf([], []);
}
