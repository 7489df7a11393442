// A report as the plain values of a worksheet, which can go to another thread.
import { mapTask, type Task } from '../task';
import { headingOf, columnWidth, type Column } from './columns';

export interface ReportSheet<Row> {
  title: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}

export interface SheetValues {
  title: string;
  columns: { heading: string; format: string; width: number }[];
  values: (string | number | boolean | null)[][];
}

/** The extra width for the filter's button. */
const MARGIN = 4;
/** Excel calls a workbook with a longer text damaged. */
const LONGEST_TEXT = 32_767;

function cellOf<Row>(column: Column<Row>, row: Row): string | number | boolean | null {
  const value = column.value(row) ?? '';
  if (typeof value !== 'string') return value;
  // A dash among numbers would break the formulas that use them.
  if (value === '' && column.decimals !== undefined) return null;
  // Excel reads _x0041_ as a character's code, unless its first underscore is written as one.
  const text = (column.text?.(row) ?? value).replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_');
  return (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text) || null;
}

/** The text format keeps `=1+1` and `007` as they are even when the cell is edited. */
function formatOf<Row>(column: Column<Row>): string {
  if (column.decimals === undefined) return '@';
  // Numbers with a text of their own, such as pieces beside metres, have no common count of decimals.
  return column.text && !column.unit ? 'General' : (0).toFixed(column.decimals);
}

export function* sheetValuesTask<Row>({ title, columns, rows }: ReportSheet<Row>): Task<SheetValues> {
  const describe = (column: Column<Row>) => ({
    heading: headingOf(column),
    format: formatOf(column),
    width: columnWidth(column, rows) + MARGIN,
  });
  return {
    title,
    columns: yield* mapTask(columns, describe, 1),
    values: yield* mapTask(rows, (row) => columns.map((column) => cellOf(column, row))),
  };
}
