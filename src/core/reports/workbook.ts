// Loaded on first use, with its library.
import type { WriteSheet } from 'hucre';
import { rangeRef, writeXlsx } from 'hucre/xlsx';
import { headingOf, widthOf, type Column } from './columns';

export interface Sheet<Row> {
  title: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
}

/** Room for the filter's button. */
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
  // Numbers with a wording of their own, such as pieces beside metres, share no count of decimals.
  return column.text && !column.unit ? 'General' : (0).toFixed(column.decimals);
}

function sheetOf<Row>({ title, columns, rows }: Sheet<Row>): WriteSheet {
  const cells: WriteSheet['cells'] = new Map();
  const values = rows.map((row) => columns.map((column) => cellOf(column, row)));
  columns.forEach((column, x) => {
    cells.set(`0,${x}`, { value: headingOf(column), style: { font: { bold: true } } });
    const style = { numFmt: formatOf(column) };
    values.forEach(({ [x]: value }, y) => {
      // As plain text, the library would write a name such as #N/A as that error.
      const richText = typeof value === 'string' && value.startsWith('#') ? [{ text: value }] : undefined;
      cells.set(`${y + 1},${x}`, { value, style, richText });
    });
  });
  return {
    name: title,
    columns: columns.map((column) => ({ width: widthOf(column, rows) + MARGIN })),
    rows: [columns.map(headingOf), ...values],
    cells,
    freezePane: { rows: 1 },
    autoFilter: { range: rangeRef(0, 0, rows.length, columns.length - 1) },
  };
}

export const workbookOf = <Row>(sheets: readonly Sheet<Row>[]): Promise<Uint8Array> =>
  writeXlsx({ sheets: sheets.map(sheetOf) });
