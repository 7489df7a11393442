// A report as the bytes of a file, the same from the window and from the command line.
import type { Workspace } from '../package/workspace';
import type { CsvDialect } from '../results';
import { runTask, type Task } from '../task';
import { asCsvFile, tableOf } from './csv';
import { allColumns, type ReportLine, type CirclePacker, type Report } from './report';
import { sheetValuesTask, type SheetValues } from './sheet-values';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportFormatOf = (name: string): ExportFormat | undefined =>
  EXPORT_FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));

function* reportLinesTask(report: Report, workspace: Workspace, pack?: CirclePacker): Task<ReportLine[]> {
  return report.linesTask ? yield* report.linesTask(workspace, pack) : report.lines(workspace, pack);
}

/**
 * The part of an export that reads the harness. It returns a file's bytes, or the sheets for a workbook. Only a
 * workbook holds several reports; the other formats take the first.
 */
export function* readForExportTask(
  reports: readonly Report[],
  format: ExportFormat,
  workspace: Workspace,
  pack?: CirclePacker,
  csvDialect?: CsvDialect,
): Task<Uint8Array | SheetValues[]> {
  const [first] = reports as [Report];
  if (format === 'xlsx') {
    const sheets: SheetValues[] = [];
    for (const report of reports) {
      const rows = yield* reportLinesTask(report, workspace, pack);
      sheets.push(yield* sheetValuesTask({ title: report.title, columns: allColumns(report, rows), rows }));
    }
    return sheets;
  }
  if (format === 'csv') {
    const rows = yield* reportLinesTask(first, workspace, pack);
    const table = tableOf(allColumns(first, rows), rows);
    yield;
    return new TextEncoder().encode(asCsvFile(table, csvDialect));
  }
  const rows = first.jsonTask ? yield* first.jsonTask(workspace, pack) : first.json(workspace, pack);
  return new TextEncoder().encode(`${JSON.stringify(rows, null, 2)}\n`);
}

/** Everything is read before the first `await`, so the file shows one state of the harness. */
export async function exportReports(
  reports: readonly Report[],
  format: ExportFormat,
  workspace: Workspace,
  csvDialect?: CsvDialect,
): Promise<Uint8Array> {
  const read = runTask(readForExportTask(reports, format, workspace, undefined, csvDialect));
  return Array.isArray(read) ? (await import('./workbook')).workbookFrom(read) : read;
}
