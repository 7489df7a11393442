import type { PlainTable } from '../core/reports/csv';
import { figure } from '../core/wording';

export { asCsv, type Cell, type PlainTable as Table } from '../core/reports/csv';

/** A name from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function asText({ columns, rows }: PlainTable): string {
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

export function rounded({ columns, rows }: PlainTable): PlainTable {
  return { columns, rows: rows.map((row) => row.map((cell) => (typeof cell === 'number' ? figure(cell) : cell))) };
}

export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}
