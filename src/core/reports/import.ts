import type { SummaryRow } from '../kbl/summary';
import { groupBy, sum } from '../lists';
import type { Workspace } from '../package/workspace';

/** Summed over the KBL files that were converted on opening; empty for VEC. */
export function importReport(workspace: Workspace): SummaryRow[] {
  const rows = workspace.imports.flatMap(({ summary }) => summary);
  return [...groupBy(rows, (row) => row.kind)].map(([kind, same]) => ({
    kind,
    carried: sum(same.map((row) => row.carried)),
    notCarried: sum(same.map((row) => row.notCarried)),
  }));
}
