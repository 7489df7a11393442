import type { Cell, CsvDialect, PlainTable } from '../results';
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

export const CSV_DIALECTS: readonly CsvDialect[] = ['standard', 'german'];

/** Without this mark, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

const quoted = (text: string): string => (/[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** A spreadsheet would run a text that starts with one of these characters as a formula. */
export const defused = (text: string): string => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);

function standardCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : figure(cell, DECIMALS);
  return quoted(defused(cell));
}

const MONTH = /jan|feb|mär|mrz|mar|apr|mai|may|jun|jul|aug|sep|okt|oct|nov|dez|dec/.source;
/** What Excel would turn into a number, a date, a time or a truth value: 007, 1-2, 1.5, 3E5, 1/2, MAI3, WAHR. */
const CONVERTED_TEXT = new RegExp(
  `^(?:(?=.*\\d)(?:[\\d .,:/()%€+-]|(?<=\\d)e(?=[\\d+-])|${MONTH}){1,60}|wahr|falsch)$`,
  'i',
);
/** A whole number that Excel shows as it was written. */
const PLAIN_INTEGER = /^(0|[1-9]\d{0,10})$/;

function germanCell(cell: Cell): string {
  if (typeof cell !== 'string') return standardCell(cell).replace('.', ',');
  // Quotes alone do not keep Excel from converting a text. A formula that gives the text does.
  return CONVERTED_TEXT.test(cell) && !PLAIN_INTEGER.test(cell) ? quoted(`="${cell}"`) : standardCell(cell);
}

export function asCsv({ columns, rows }: PlainTable, dialect: CsvDialect = 'standard'): string {
  const lines = [columns, ...rows];
  if (dialect === 'standard') return lines.map((row) => `${row.map(standardCell).join(',')}\n`).join('');
  return BYTE_ORDER_MARK + lines.map((row) => `${row.map(germanCell).join(';')}\r\n`).join('');
}

/** A file has the byte order mark in either dialect. */
export const asCsvFile = (table: PlainTable, dialect: CsvDialect = 'standard'): string =>
  (dialect === 'standard' ? BYTE_ORDER_MARK : '') + asCsv(table, dialect);
