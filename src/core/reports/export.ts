// A report as the bytes of a file, the same from the window and from the command line.
import type { Workspace } from '../package/workspace';
import { asCsv, tableOf } from './csv';
import type { Pack, Report } from './report';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportFormatOf = (name: string): ExportFormat | undefined =>
  EXPORT_FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));

/** Without it, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** A sheet for each report. All are read before the first wait, so they show one state of the harness. */
export async function exportWorkbook(
  reports: readonly Report[],
  workspace: Workspace,
  pack?: Pack,
): Promise<Uint8Array> {
  const sheets = reports.map((each) => ({
    title: each.title,
    columns: each.columns,
    rows: each.lines(workspace, pack),
  }));
  return (await import('./workbook')).workbookOf(sheets);
}

export async function exportReport(
  report: Report,
  format: ExportFormat,
  workspace: Workspace,
  pack?: Pack,
): Promise<Uint8Array> {
  if (format === 'xlsx') return exportWorkbook([report], workspace, pack);
  return new TextEncoder().encode(
    format === 'csv'
      ? BYTE_ORDER_MARK + asCsv(tableOf(report.columns, report.lines(workspace, pack)))
      : `${JSON.stringify(report.json(workspace, pack), null, 2)}\n`,
  );
}
