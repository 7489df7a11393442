import { groupBy, sum } from '../lists';
import type { Workspace } from '../package/workspace';
import type { ImportRow } from '../results';
import { columnsOf } from './columns';
import type { ReportLine, Report } from './report';

/** Sums over the KBL files that were converted on opening. The result is empty for VEC. */
export function importReport(workspace: Workspace): ImportRow[] {
  const rows = workspace.imports.flatMap(({ summary }) => summary);
  return [...groupBy(rows, (row) => row.kind)].map(([kind, same]) => {
    const onlyAsText = sum(same.map((row) => row.onlyAsText ?? 0));
    return {
      kind,
      carried: sum(same.map((row) => row.carried)),
      notCarried: sum(same.map((row) => row.notCarried)),
      ...(onlyAsText > 0 && { onlyAsText }),
    };
  });
}

const { field } = columnsOf<Required<ImportRow> & ReportLine>();

export const IMPORT: Report<Required<ImportRow> & ReportLine> = {
  title: 'KBL import',
  empty: 'The file was not converted from KBL.',
  columns: [
    field('kind', 'Kind'),
    field('carried', 'Carried', { decimals: 0 }),
    field('notCarried', 'Not carried', { decimals: 0 }),
    field('onlyAsText', 'Only as text', { decimals: 0 }),
  ],
  lines: (workspace) => importReport(workspace).map((row) => ({ onlyAsText: 0, ...row, elements: [] })),
  json: importReport,
};
