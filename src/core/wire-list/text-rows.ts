// A text as rows of cells: separated values, or the aligned table and the JSON that `vecloom report` prints.
import { parseCsv } from 'hucre/csv';
import { sum, unique } from '../lists';
import { hasContent } from './cells';
import type { Cell, SheetRow } from './types';

const LINE_BREAK = /\r\n|\r|\n/;
/** The parser accepts a quote that is never closed. It shows by swallowing this last line. */
const END_MARK = '\uffff';

export function separatedRows(text: string, separator: string): SheetRow[] {
  // The parser knows a quote only as a cell's first character. Spaces between cells are dropped, quoted text is kept.
  const padding = new RegExp(`(^|[${separator}]) *("(?:[^"]|"")*")`, 'gm');
  const unpadded = text.includes(' "') ? text.replace(padding, '$1$2') : text;
  const parsed = parseCsv(`${unpadded}\n${END_MARK}`, { delimiter: separator }) as string[][];
  let next = 1;
  const rows = parsed.map((cells): SheetRow => {
    const line = next;
    next += 1 + sum(cells.map((cell) => cell.split(LINE_BREAK).length - 1));
    const holdsRows = cells.some(
      (cell) => LINE_BREAK.test(cell) && cell.split(separator).length > Math.max(3, cells.length),
    );
    return { line, cells, ...(holdsRows && { fault: `a stray quote joins it with all up to line ${next - 1}` }) };
  });
  const last = rows.pop()!;
  if (last.cells[0] !== END_MARK)
    rows.push({
      line: last.line,
      cells: parsed.at(-1)!.map((cell) => cell.split(LINE_BREAK)[0]!),
      fault: 'a quote is never closed, so the rest of the list cannot be read',
    });
  return rows.filter(hasContent);
}

/** Each column starts where a heading of the first line does, after two spaces or more. */
export function alignedRows(text: string): SheetRow[] {
  const lines = text.split(LINE_BREAK);
  const starts = [...(lines.find(Boolean) ?? '').matchAll(/(?<=^| {2})\S/g)].map(({ index }) => index);
  const rowOf = (each: string, i: number): SheetRow => ({
    line: i + 1,
    cells: starts.map((start, x) => each.slice(start, starts[x + 1])),
    ...(starts.some((start) => each[start - 1]?.trim()) && { fault: 'its cells do not line up with the headings' }),
  });
  return lines.map(rowOf).filter(hasContent);
}

/** The keys are the header, and the objects count from line 2. Returns nothing if the text is no list of objects. */
export function jsonRows(text: string): SheetRow[] | undefined {
  if (!/^\s*\[\s*\{/.test(text)) return undefined;
  try {
    const objects = JSON.parse(text) as Record<string, unknown>[];
    const keys = unique(objects.flatMap(Object.keys));
    const cellOf = (value: unknown): Cell =>
      typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value ?? null);
    const rows = objects.map((object) => keys.map((key) => cellOf(object[key] ?? '')));
    return [keys, ...rows].map((cells, i) => ({ line: i + 1, cells }));
  } catch {
    return undefined;
  }
}
