// Rounds the figures of a change for people, but never so far that its two sides read the same.
import type { FieldChange } from '../results';
import { figure } from '../wording';
import { mapBoth, type BeforeAfter } from './change';

const USUAL_DECIMALS = 2;
const MOST_DECIMALS = 12;

/**
 * Lengths and areas are rounded to `decimals`. Other quantities may be tiny, as a resistance is, so they also keep two
 * more significant digits than that. Without `decimals` the amount is unchanged.
 */
export function roundedAmount(amount: number, isSize: boolean, decimals: number | undefined): number {
  if (decimals === undefined) return amount;
  return Number(isSize || Math.abs(amount) >= 10 ? figure(amount, decimals) : amount.toPrecision(decimals + 2));
}

export const isSizeUnit = (unit: string | undefined): boolean => unit === 'mm' || unit === 'mm²';

/** Both sides with the fewest decimals that tell them apart. `sidesAt` gives them exactly when it gets no decimals. */
function roundedApart<T>(sidesAt: (decimals?: number) => BeforeAfter<T>): BeforeAfter<T> {
  const exact = sidesAt();
  for (let decimals = USUAL_DECIMALS; decimals <= MOST_DECIMALS; decimals++) {
    const sides = sidesAt(decimals);
    if (sides[0] !== sides[1] || exact[0] === exact[1]) return sides;
  }
  return exact;
}

/** The sides of a field whose texts may hold figures. */
export function textSides(
  textsAt: (decimals?: number) => BeforeAfter<string | null>,
): Pick<FieldChange, 'before' | 'after' | 'rounded'> {
  const [[before, after], shown] = [textsAt(), roundedApart(textsAt)];
  if (shown[0] === before && shown[1] === after) return { before, after };
  return { before, after, rounded: { before: shown[0], after: shown[1] } };
}

/** The field as people read it. */
export function roundedField<F extends FieldChange>(field: F): F {
  const { before, after, unit, rounded } = field;
  if (rounded) return { ...field, ...rounded };
  const sides = roundedApart((decimals) =>
    mapBoth([before, after], (value) =>
      typeof value === 'number' ? roundedAmount(value, isSizeUnit(unit), decimals) : value,
    ),
  );
  return { ...field, before: sides[0], after: sides[1] };
}

/** A distance that something has moved, which never reads as 0. */
export const movedText = (movedMm: number): string =>
  `${roundedApart((decimals) => [0, roundedAmount(movedMm, true, decimals)])[1]} mm`;
