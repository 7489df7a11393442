import { figure } from '../wording';
import type { Column } from './columns';

export type Cell = string | number | null;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

/** Under the names that scripts know. */
export function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Table {
  const cellsOf = (row: Row): Cell[] =>
    columns
      .map((column) => column.value(row))
      .map((value) => (typeof value === 'boolean' ? String(value) : (value ?? null)));
  return { columns: columns.map(({ key }) => key), rows: rows.map(cellsOf) };
}

/** Enough for a thousandth of a millimetre in metres. */
const DECIMALS = 6;

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : figure(cell, DECIMALS);
  // A spreadsheet would run these as formulas.
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function asCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}
