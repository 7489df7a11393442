import { filterRows, sortRows, type Column } from '../../../core/reports/columns';

export interface Sorting {
  key: string;
  isDescending: boolean;
}

/** Clicking a heading sorts ascending, then descending, then restores the rows' own order. */
export function nextSorting(current: Sorting | undefined, key: string): Sorting | undefined {
  if (current?.key !== key) return { key, isDescending: false };
  return current.isDescending ? undefined : { key, isDescending: true };
}

export function arrangedRows<Row>(
  { rows, columns, filter }: { rows: readonly Row[]; columns: readonly Column<Row>[]; filter?: string },
  sorting: Sorting | undefined,
): readonly Row[] {
  const column = columns.find(({ key }) => key === sorting?.key);
  const matching = filterRows(rows, columns, filter ?? '');
  return column && sorting ? sortRows(matching, column, sorting.isDescending) : matching;
}
