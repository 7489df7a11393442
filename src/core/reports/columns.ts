// A table's columns, defined once for the window, the command line and the exported files.
import { minBy, sum } from '../lists';
import { compareNames } from '../wording';

/** `null` is unknown; `undefined` is still being worked out. */
export type CellValue = string | number | boolean | null | undefined;

export interface Column<Row> {
  /** The column's name for scripts. */
  key: string;
  heading: string;
  unit?: string;
  /** Set only for a column of numbers, which are shown with this many decimals. */
  decimals?: number;
  /** The window leaves the column out while no row has a value in it. */
  isOptional?: boolean;
  /** The least width in digits, for a column that shows more than its text. */
  minWidth?: number;
  value(row: Row): CellValue;
  /** The text shown to people, where it differs from the value. */
  text?(row: Row): string;
  total?(rows: readonly Row[]): string;
}

type KeyOf<Row> = { [K in keyof Row]-?: Row[K] extends CellValue ? K : never }[keyof Row] & string;

/** The sum as text. If a term is unknown, the sum is marked as a lower bound. */
export function totalText(values: readonly CellValue[], decimals: number): string {
  const known = values.filter((value) => typeof value === 'number');
  if (known.length === 0 && values.length > 0) return '–';
  return `${known.length < values.length ? '≥ ' : ''}${sum(known).toFixed(decimals)}`;
}

/** Makes columns that each show one field of a row. */
export function columnsOf<Row>() {
  const field = (key: KeyOf<Row>, heading: string, more?: Partial<Column<Row>>): Column<Row> => ({
    key,
    heading,
    value: (row) => row[key] as CellValue,
    ...more,
  });
  const length: typeof field = (key, heading, more) => field(key, heading, { unit: 'mm', decimals: 1, ...more });
  /** A length column with a total over the rows that pass `counts`. */
  const summed = (key: KeyOf<Row>, heading: string, counts: (row: Row) => boolean = () => true): Column<Row> =>
    length(key, heading, {
      total: (rows) =>
        totalText(
          rows.filter(counts).map((row) => row[key] as CellValue),
          1,
        ),
    });
  const optional: typeof field = (key, heading, more) => field(key, heading, { isOptional: true, ...more });
  return { field, length, summed, optional };
}

export const headingOf = <Row>({ heading, unit }: Column<Row>): string => (unit ? `${heading} (${unit})` : heading);

export function cellText<Row>(column: Column<Row>, row: Row): string {
  if (column.text) return column.text(row);
  const value = column.value(row);
  if (value === undefined) return '…';
  if (value === null) return column.decimals === undefined ? '' : '–';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string') return value;
  const text = value.toFixed(column.decimals);
  // A number that rounds to zero is shown without a sign.
  return value < 0 && Number(text) === 0 ? text.slice(1) : text;
}

const MAX_WIDTH = 40;
const OUTLIER_SHARE = 0.03;

/** Capitals are wider than digits. */
const textWidth = (text: string): number => Math.ceil(text.length + 0.3 * (text.match(/[A-Z]/g)?.length ?? 0));

const MAX_SAMPLES = 500;

/** The rows to measure. A long table is sampled evenly, plus the rows with the lowest and the highest number. */
function samplesOf<Row>(column: Column<Row>, rows: readonly Row[]): readonly Row[] {
  const stride = Math.ceil(rows.length / MAX_SAMPLES);
  if (stride <= 1) return rows;
  const signs = column.decimals === undefined ? [] : [-1, 1];
  const extremes = signs.map((sign) => minBy(rows, (row) => sign * Number(column.value(row)) || 0)!);
  return [...extremes, ...rows.filter((_, i) => i % stride === 0)];
}

/** The column's width in digits: enough for the heading, the total and all but very long texts. */
export function columnWidth<Row>(column: Column<Row>, rows: readonly Row[]): number {
  const widths = samplesOf(column, rows)
    .map((row) => textWidth(cellText(column, row)))
    .sort((a, b) => b - a);
  // A few long names must not push the other columns out of sight. A number is never cut.
  const longest = widths[column.decimals === undefined ? Math.floor(widths.length * OUTLIER_SHARE) : 0] ?? 0;
  return Math.max(Math.min(longest, MAX_WIDTH), headingOf(column).length, column.total?.(rows).length ?? 0);
}

/** The rows that show every word of the query, in any column and any case. */
export function filterRows<Row>(rows: readonly Row[], columns: readonly Column<Row>[], query: string): readonly Row[] {
  const words = query.toLowerCase().match(/\S+/g);
  if (!words) return rows;
  return rows.filter((row) => {
    const shown = columns.map((column) => cellText(column, row).toLowerCase()).join('\n');
    return words.every((word) => shown.includes(word));
  });
}

/** A stable sort, in which unknown values come last in both directions. */
export function sortRows<Row>(rows: readonly Row[], column: Column<Row>, isDescending: boolean): Row[] {
  const keyed = rows.map((row) => ({ row, value: column.value(row) ?? '' }));
  keyed.sort(({ value: a }, { value: b }) => {
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : compareNames(String(a), String(b));
    return isDescending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}
