// Reads a from-to list into the rows of the edit `importWires`. Load this folder with `import()`, on first use.
import { listed } from '../wording';
import { readColumns } from './columns';
import { squeezed } from './headings';
import { readRows, withoutRemarks } from './rows';
import { findTable } from './table';
import type { Corrections, KnownNames, ListSource, Remarks, WireListReading } from './types';
import { isCutList, wireReader } from './wires';

export { knownNamesIn } from './known-names';
export { loadWireList } from './source';
export * from './types';

const NO_NAMES: KnownNames = { parts: new Set(), modules: new Set() };

/** Refuses only an empty list, and a correction that names a sheet, line or heading which is not there. */
export function readWireList(source: ListSource, corrections: Corrections = {}, known = NO_NAMES): WireListReading {
  const remarks: Remarks = { questions: [], notices: [...(source.notices ?? [])] };
  const whole = findTable(source, corrections, remarks);
  const columns = readColumns(whole, corrections, known, remarks);
  const { table, skipped } = withoutRemarks(whole, columns);
  const rows = readRows(table, columns, wireReader(table, columns, corrections, known, remarks));
  const unread = columns.filter(({ field, samples }) => field === 'ignore' && samples.length > 0);
  if (unread.length > 0 && !isCutList(columns))
    remarks.notices.push(
      `These columns were not read: ${listed(
        unread.map(({ heading, index }) => heading || `column ${index + 1}`),
        30,
      )}.`,
    );
  return {
    sheets: 'sheets' in source ? source.sheets.map(({ name }) => name) : [],
    sheet: table.sheet,
    separator: table.separator,
    headerLine: table.header.rows[0]?.line ?? 0,
    layoutKey: columns.map(({ heading }) => squeezed(heading)).join('|'),
    columns,
    ...rows,
    skipped: [...skipped, ...rows.skipped].sort((a, b) => a.line - b.line),
    ...remarks,
  };
}

/** Adds a later choice to the corrections. A field that it gives to a column is taken from the one that had it. */
export function withCorrections(earlier: Corrections, later: Corrections): Corrections {
  const taken = Object.values(later.columns ?? {}).filter((field) => field !== 'module' && field !== 'ignore');
  const kept = Object.entries(earlier.columns ?? {}).filter(([, field]) => !taken.some((each) => each === field));
  return { ...earlier, ...later, columns: { ...Object.fromEntries(kept), ...later.columns } };
}
