import { asCsv } from '../core/reports/csv';
import { figure } from '../core/wording';
import type { CsvDialect, OpenOptions, PlainTable } from '../library';

/** A name from a file must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function asText({ columns, rows }: PlainTable): string {
  const lines = [columns, ...rows].map((row) => row.map((cell) => printable(String(cell ?? '-'))));
  const widths = columns.map((_, i) => lines.reduce((widest, line) => Math.max(widest, line[i]!.length), 0));
  return lines
    .map(
      (line) =>
        `${line
          .map((cell, i) => cell.padEnd(widths[i]!))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

export function rounded({ columns, rows }: PlainTable, decimals?: number): PlainTable {
  return {
    columns,
    rows: rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell, decimals) : cell))),
  };
}

export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** For the library's `open`: its notices go to standard error. */
export const onNotice: OpenOptions['onNotice'] = (message, kind) =>
  tell(kind === 'warning' ? `vecloom: warning: ${message}` : message);

export interface Style {
  json?: boolean;
  csv?: boolean;
  csvDialect?: CsvDialect;
}

export const printJson = (data: unknown): void => void process.stdout.write(`${JSON.stringify(data, null, 2)}\n`);

/** `readable` is the table for people, where it differs from the one for CSV. */
export function printTable(style: Style, table: PlainTable, readable = table): void {
  process.stdout.write(style.csv || style.csvDialect ? asCsv(table, style.csvDialect) : asText(readable));
}
