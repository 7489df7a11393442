// Works out which cells a paste, a fill or a typed text changes. What a change means is up to the table's editor.
import { refuse } from '../../../core/errors';
import { cellText, headingOf, type Column } from '../../../core/reports/columns';
import { counted } from '../../../core/wording';

export interface RowChange<Row> {
  /** Absent for a row that is to be added. */
  row?: Row;
  /** By a column's key, every text that the row was given. */
  given: Partial<Record<string, string>>;
  /** Those of `given` that differ from what the row shows. */
  changed: Partial<Record<string, string>>;
}

export interface TableEditor<Row> {
  /** The keys of the columns that can be edited. */
  editable: readonly string[];
  /** Identifies a row across edits. */
  keyOf(row: Row): unknown;
  /** Applies all changes as one undo step. Returns false, and shows the reason, if they are refused. */
  apply(title: string, changes: RowChange<Row>[]): boolean;
  /** Present if the table ends with an empty row that adds one. */
  newRow?: {
    placeholder: string;
    /** The key of the first column that must still be filled in. */
    missingIn(given: RowChange<Row>['given']): string | undefined;
  };
  remove?(rows: Row[]): void;
}

/** Rows and columns are counted from 0, and all four bounds are included. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Sheet<Row> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  editor: Pick<TableEditor<Row>, 'editable' | 'newRow'>;
}

export const editedText = <Row>(column: Column<Row>, row: Row): string =>
  (column.value(row) ?? '') === '' ? '' : cellText(column, row);

function isShown<Row>(column: Column<Row>, row: Row, text: string): boolean {
  const shown = editedText(column, row);
  if (column.decimals === undefined || !text || !shown) return text === shown;
  return Number(text.replace(',', '.')) === Number(shown);
}

/** Repeats the block to fill the range, if it fits a whole number of times each way. */
export function tiled(block: string[][], { top, left, bottom, right }: CellRange): string[][] {
  const width = block.reduce((most, row) => Math.max(most, row.length), 0);
  const [rows, columns] = [bottom - top + 1, right - left + 1];
  const length = columns % width === 0 ? columns : width;
  return Array.from({ length: rows % block.length === 0 ? rows : block.length }, (_, i) =>
    Array.from({ length }, (_, j) => block[i % block.length]![j % width] ?? ''),
  );
}

/** A whole table is copied with its headings, which are no values. */
export function withoutHeadings<Row>(block: string[][], columns: readonly Column<Row>[]): string[][] {
  const isHeading = (text: string, i: number): boolean => !!columns[i] && text === headingOf(columns[i]);
  return block.length > 1 && block[0]!.every(isHeading) ? block.slice(1) : block;
}

/** The changes that put the block's first cell at `top` and `left`, and the columns that cannot take their texts. */
export function changesFor<Row>({ rows, columns, editor }: Sheet<Row>, block: string[][], top: number, left: number) {
  const skipped = new Set<Column<Row>>();
  const changes = block.flatMap((texts, i): RowChange<Row> | [] => {
    const row = rows[top + i];
    if (row === undefined && !texts.some(Boolean)) return [];
    if (row === undefined && !editor.newRow)
      refuse(`there is room for ${counted(rows.length - top, 'row')} from here, not for ${block.length}`);
    const change: RowChange<Row> = { row, given: {}, changed: {} };
    texts.forEach((text, j) => {
      const column = columns[left + j];
      if (!column) return text && refuse(`"${text}" in line ${i + 1} would lie beyond the last column`);
      const differs = row === undefined ? text !== '' : !isShown(column, row, text);
      if (!editor.editable.includes(column.key)) return differs && text && skipped.add(column);
      change.given[column.key] = text;
      if (differs) change.changed[column.key] = text;
    });
    return Object.keys(change.changed).length > 0 ? change : [];
  });
  return { changes, skipped: [...skipped] };
}
