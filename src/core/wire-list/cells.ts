import type { Cell, SheetRow } from './types';

/** A cell as it stands in the list, without padding. */
export function shownText(cell: Cell | undefined): string {
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  const text = typeof cell === 'object' ? cell.text : (cell ?? '');
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\ufeff\u00ad]/g, '')
    .replace(/[\p{Cc}\u00a0\u202f]+/gu, ' ')
    .trim()
    .normalize();
}

const NOTHING = /^(?:[-–—]+|\/?null|n\/a)$/i;

/** A cell's text, without what guards it from a spreadsheet: `'=A1` and `="007"`. Empty for "-" and its like. */
export function textOf(cell: Cell | undefined): string {
  const text = shownText(cell);
  return NOTHING.test(text) ? '' : text.replace(/^'(?=[=+\-@])/, '').replace(/^="(.*)"$/, '$1');
}

export const hasContent = ({ cells }: SheetRow): boolean => cells.some((cell) => shownText(cell) !== '');

/** The texts of a column that are not empty. */
export const textsIn = (rows: readonly SheetRow[], index: number | undefined): string[] =>
  index === undefined ? [] : rows.map(({ cells }) => textOf(cells[index])).filter(Boolean);

export const widthOf = (rows: readonly SheetRow[]): number =>
  rows.reduce((widest, { cells }) => Math.max(widest, cells.findLastIndex((cell) => shownText(cell) !== '') + 1), 0);
