// Cells as spreadsheets put them on the clipboard, and take them from it.
import { cellText, headingOf, type Column } from '../../../core/reports/columns';
import { defused } from '../../../core/reports/csv';
import { figure } from '../../../core/wording';
import { escapeHtml } from '../escape-html';

export type CopiedCell = string | number;

function copiedCell<Row>(column: Column<Row>, row: Row): CopiedCell {
  const value = column.value(row) ?? '';
  if (typeof value === 'number') return column.text ? value : Number(value.toFixed(column.decimals));
  // A dash among numbers would break the formulas that use them.
  return value === '' && column.decimals !== undefined ? '' : cellText(column, row);
}

export const copiedRows = <Row>(columns: readonly Column<Row>[], rows: readonly Row[]): CopiedCell[][] =>
  rows.map((row) => columns.map((column) => copiedCell(column, row)));

export const copiedTable = <Row>(columns: readonly Column<Row>[], rows: readonly Row[]): CopiedCell[][] => [
  columns.map(headingOf),
  ...copiedRows(columns, rows),
];

/** A spreadsheet reads numbers in its user's way, so a German one would take 1.5 for the first of May. */
export const decimalMarkOf = (locale?: string): string => ((1.5).toLocaleString(locale).includes(',') ? ',' : '.');

const textOf = (cell: CopiedCell, decimalMark: string): string =>
  typeof cell === 'number' ? figure(cell, 6).replace('.', decimalMark) : defused(cell);

const quoted = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export const asTabSeparated = (cells: readonly CopiedCell[][], decimalMark: string): string =>
  cells.map((row) => row.map((cell) => quoted(textOf(cell, decimalMark))).join('\t')).join('\n');

/** The text format, for Excel and for LibreOffice. It keeps 007 and 1-2 from becoming a number and a date. */
const AS_TEXT = ` style='mso-number-format:"\\@"' sdnum="1033;0;@"`;

export function asHtmlTable(cells: readonly CopiedCell[][], decimalMark: string): string {
  const cellOf = (cell: CopiedCell): string => {
    const text = escapeHtml(textOf(cell, decimalMark));
    return `<td${typeof cell === 'string' && cell ? AS_TEXT : ''}>${text}</td>`;
  };
  return `<table>${cells.map((row) => `<tr>${row.map(cellOf).join('')}</tr>`).join('')}</table>`;
}

/** A cell is quoted only if its quotes close at its end. Spreadsheets leave a text such as `"A" side` as it is. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy;

export function parseTabSeparated(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, inQuotes, plain, after] of text.replace(/(\r\n?|\n)$/, '').matchAll(CELL)) {
    const cell = inQuotes?.replaceAll('""', '"') ?? plain!;
    // The apostrophe is the one that copying puts before what looks like a formula.
    rows.at(-1)!.push(cell.replace(/^'(?=[=+\-@])/, '').trim());
    if (!after) break;
    if (after !== '\t') rows.push([]);
  }
  return rows;
}
