import { shortened } from '../../../core/drawing/labels';
import { berthText } from '../../../core/optimiser/plan';
import { totalText, type Column } from '../../../core/reports/columns';
import { mm2 } from '../../../core/wording';
import type { Review } from './store';

function saved(key: 'savedMm' | 'savedGrams', heading: string, unit: string, decimals: number): Column<Review> {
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

/** "Left 2 · Right 1", or with `isFull` each side's wires and area. */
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

const brief = (spot: string): string => spot.replace(/(?<= in ).+/, (segment) => shortened(segment));

/** The spot of that column with its names in full. */
export function spotOf({ subject, to }: Review, key: string): string | undefined {
  return key === 'from' ? berthText(subject.home) : key === 'to' && to ? berthText(to) : undefined;
}

export const COLUMNS: Column<Review>[] = [
  { key: 'name', heading: 'Splice', value: ({ subject }) => subject.splice.name },
  saved('savedMm', 'Saved', 'mm', 1),
  saved('savedGrams', 'Saved', 'g', 2),
  { key: 'to', heading: 'New spot', value: ({ to }) => (to ? brief(berthText(to)) : 'stays') },
  { key: 'from', heading: 'Old spot', value: ({ subject }) => brief(berthText(subject.home)) },
  { key: 'sides', heading: 'Sides', value: (row) => sidesText(row) },
  { key: 'notes', heading: 'Notes', value: ({ notes }) => notes.join(' ') },
];
