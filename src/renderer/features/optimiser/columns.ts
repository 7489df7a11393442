import { shortened } from '../../../core/drawing/labels';
import { splicePositionText } from '../../../core/optimiser/plan';
import type { Review } from '../../../core/optimiser/review';
import { totalText, type Column } from '../../../core/reports/columns';
import { mm2 } from '../../../core/wording';

function savingColumn(key: 'savedMm' | 'savedGrams', heading: string, unit: string, decimals: number): Column<Review> {
  const value = (row: Review) => (row.to ? (row[key] ?? null) : 0);
  const isCounted = (row: Review): boolean => row.verdict === 'accepted' && row.savedMm !== undefined;
  return {
    key,
    heading,
    unit,
    decimals,
    value,
    total: (rows) => totalText(rows.filter(isCounted).map(value), decimals),
  };
}

/** For example "Left 2 · Right 1". With `isFull`, each side lists its wires and their area. */
export function sidesText({ sides }: Review, isFull = false): string {
  return sides
    .filter(({ name }) => name)
    .map(({ name, wires, areaMm2 }) =>
      isFull
        ? `${name}: ${wires.length > 0 ? `${wires.join(', ')} (${mm2(areaMm2)})` : 'no wire'}`
        : `${name} ${wires.length}`,
    )
    .join(' · ');
}

const withShortSegmentName = (text: string): string => text.replace(/(?<= in ).+/, (segment) => shortened(segment));

/** The position that the column shows, with no name shortened. */
export function fullPositionText({ splice, to }: Review, key: string): string | undefined {
  return key === 'from' ? splicePositionText(splice.original) : key === 'to' && to ? splicePositionText(to) : undefined;
}

export const COLUMNS: Column<Review>[] = [
  { key: 'name', heading: 'Splice', value: ({ splice }) => splice.inFile.name },
  savingColumn('savedMm', 'Saved', 'mm', 1),
  savingColumn('savedGrams', 'Saved', 'g', 2),
  { key: 'to', heading: 'New spot', value: ({ to }) => (to ? withShortSegmentName(splicePositionText(to)) : 'stays') },
  {
    key: 'from',
    heading: 'Old spot',
    value: ({ splice }) => withShortSegmentName(splicePositionText(splice.original)),
  },
  { key: 'sides', heading: 'Sides', value: (row) => sidesText(row) },
  { key: 'notes', heading: 'Notes', value: ({ notes }) => notes.join(' ') },
];
