import { refuse } from '../core/errors';
import type { Workspace } from '../core/package/workspace';
import { HARNESS_REPORTS } from '../core/reports';
import { CSV_DIALECTS, tableOf } from '../core/reports/csv';
import { exportFormatOf, exportReports } from '../core/reports/export';
import { IMPORT } from '../core/reports/import';
import { allColumns, type Report } from '../core/reports/report';
import type { CsvDialect, PlainTable } from '../core/results';
import { writeAtomically } from '../node/files';
import type { ReportKind, ReportRows } from './types';

const { placements, dimensions, splices, wires, bundles, bom, continuity } = HARNESS_REPORTS;
const REPORTS: Record<ReportKind, Report> = {
  import: IMPORT,
  placements,
  dimensions,
  splices,
  wires,
  bundles,
  bom,
  'bom-by-module': HARNESS_REPORTS['bom-by-module'],
  continuity,
};

export const REPORT_KINDS = Object.keys(REPORTS);

function reportOf(kind: ReportKind): Report {
  if (!REPORT_KINDS.includes(kind)) refuse(`there is no report "${kind}"; the reports are ${REPORT_KINDS.join(', ')}`);
  return REPORTS[kind];
}

export const reportRows = <K extends ReportKind>(workspace: Workspace, kind: K): ReportRows[K][] =>
  reportOf(kind).json(workspace) as ReportRows[K][];

export function reportTable(workspace: Workspace, kind: ReportKind): PlainTable {
  const report = reportOf(kind);
  const { columns, printed } = report;
  const lines = report.lines(workspace).filter((line) => !line.isExtra);
  const shown = printed?.flatMap((key) => columns.filter((column) => column.key === key)) ?? allColumns(report, lines);
  const totals = shown.flatMap((column) => (column.total ? [[column.key, column.total(lines)] as const] : []));
  return { ...tableOf(shown, lines), totals: Object.fromEntries(totals) };
}

export async function saveReport(
  workspace: Workspace,
  kind: ReportKind,
  path: string,
  csvDialect?: CsvDialect,
): Promise<void> {
  const format =
    exportFormatOf(path) ?? refuse(`cannot tell what to write from the name "${path}"; end it in .csv, .xlsx or .json`);
  if (csvDialect !== undefined && !CSV_DIALECTS.includes(csvDialect))
    refuse(`csvDialect must be one of ${CSV_DIALECTS.join(', ')}`);
  if (csvDialect !== undefined && format !== 'csv') refuse(`a CSV dialect is for a .csv file, which "${path}" is not`);
  await writeAtomically(path, await exportReports([reportOf(kind)], format, workspace, csvDialect));
}
