// Produces the bytes of an export without blocking the window.
import type { Reply } from '../../../bridge/ipc';
import type { Workspace } from '../../../core/package/workspace';
import { readForExportTask, type ExportFormat } from '../../../core/reports/export';
import type { Report } from '../../../core/reports/report';
import type { SheetValues } from '../../../core/reports/sheet-values';
import type { CsvDialect } from '../../../core/results';
import { useDocument } from '../../document/document';
import { useLongEdit } from '../../document/long-edit';
import { packingsOf } from './packings';
import WorkbookWorker from './workbook-worker?worker';

function workbookInThread(sheets: SheetValues[]): Promise<Uint8Array> {
  const worker = new WorkbookWorker();
  return new Promise<Uint8Array>((done, fail) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<Uint8Array>>) =>
      'error' in data ? fail(new Error(data.error)) : done(data.value);
    worker.onerror = ({ message }) => fail(new Error(message || 'the thread that writes workbooks did not start'));
    worker.postMessage(sheets);
  }).finally(() => worker.terminate());
}

/** Returns nothing if the export is cancelled. It runs as a long edit, so that no edit can come between two rows. */
export async function exportedBytes(
  workspace: Workspace,
  reports: Report[],
  format: ExportFormat,
  csvDialect: CsvDialect,
): Promise<Uint8Array | undefined> {
  const longEdit = useLongEdit();
  while (longEdit.running) await longEdit.running.ended;
  if (!useDocument().applyTyping()) return undefined;
  const task = readForExportTask(reports, format, workspace, packingsOf(workspace).pack, csvDialect);
  const result = await longEdit.read(workspace, 'Export', task);
  return Array.isArray(result) ? workbookInThread(result) : result;
}
