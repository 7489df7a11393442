import { groupBy, sum } from '../lists';
import type { Workspace } from '../package/workspace';
import type { ImportRow } from '../results';
import { columnsOf } from './columns';
import type { ReportLine, Report } from './report';

/** Sums over the KBL files that were converted on opening. The result is empty for VEC. */
export function importReport(workspace: Workspace): ImportRow[] {
  const rows = workspace.imports.flatMap(({ summary }) => summary);
  return [...groupBy(rows, (row) => row.kind)].map(([kind, same]) => ({
    kind,
    carried: sum(same.map((row) => row.carried)),
    notCarried: sum(same.map((row) => row.notCarried)),
  }));
}

const { field } = columnsOf<ImportRow & ReportLine>();

export const IMPORT: Report<ImportRow & ReportLine> = {
  title: 'KBL import',
  empty: 'The file was not converted from KBL.',
  columns: [
    field('kind', 'Kind'),
    field('carried', 'Carried', { decimals: 0 }),
    field('notCarried', 'Not carried', { decimals: 0 }),
  ],
  lines: (workspace) => importReport(workspace).map((row) => ({ ...row, elements: [] })),
  json: importReport,
};
