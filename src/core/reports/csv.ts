import type { Cell, PlainTable } from '../results';
import { figure } from '../wording';
import type { Column } from './columns';

/** The rows as plain cells, headed by the columns' keys, which scripts rely on. */
export function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): PlainTable {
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
  // A spreadsheet would run a text that starts with one of these characters as a formula.
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function asCsv({ columns, rows }: PlainTable): string {
  return [columns, ...rows].map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}
