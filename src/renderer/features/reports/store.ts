// Which report is shown, and the export of reports. The rows are worked out by the panel, and only while it is open.
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { refuse } from '../../../core/errors';
import type { Workspace } from '../../../core/package/workspace';
import { HARNESS_REPORTS, WORKBOOK_REPORTS, type HarnessReportKind } from '../../../core/reports';
import { BUNDLES, diametersToPack } from '../../../core/reports/bundles';
import { exportFormatOf, type ExportFormat } from '../../../core/reports/export';
import type { Report } from '../../../core/reports/report';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import { host } from '../../host';
import { writeInChunks } from '../../host/chunks';
import type { Sorting } from '../../ui/table/sorting';
import { exportedBytes } from './exporting';
import { packingsOf } from './packings';

export const REPORTS_TAB = 'reports';
const CSV_DIALECT_KEY = 'csv-dialect';

export const useReports = defineStore('reports', () => {
  const [document, files, messages, shell] = [useDocument(), useFiles(), useMessages(), useShell()];
  const kind = ref<HarnessReportKind>('bom');
  const filters = ref<Partial<Record<HarnessReportKind, string>>>({});
  const sortings = ref<Partial<Record<HarnessReportKind, Sorting>>>({});
  const isFilteredOrSorted = computed(() => !!(filters.value[kind.value]?.trim() || sortings.value[kind.value]));
  const isExporting = ref(false);
  const isGermanCsv = ref(localStorage.getItem(CSV_DIALECT_KEY) === 'german');
  const csvDialect = computed(() => (isGermanCsv.value ? 'german' : 'standard'));
  watch(csvDialect, (dialect) => localStorage.setItem(CSV_DIALECT_KEY, dialect));
  watch(
    () => document.workspace,
    () => (filters.value = {}),
  );

  /** This repeats until nothing is missing, because the user may edit meanwhile and so create new bundles. */
  async function packAll(workspace: Workspace): Promise<void> {
    const packings = packingsOf(workspace);
    while (packings.missing(diametersToPack(workspace)).length > 0) {
      if (document.workspace !== workspace) refuse('the file was closed before its bundles were packed');
      await packings.packMissing(diametersToPack(workspace), (done, total) => {
        messages.status = `Packing bundles for the export: ${done} of ${total}`;
        return document.workspace === workspace;
      });
    }
  }

  // This does not use `files.guarded`, because packing may take minutes and must not keep the user from saving.
  async function write(reports: Report[], name: string, suggested: ExportFormat): Promise<void> {
    const workspace = document.workspace!;
    isExporting.value = true;
    messages.clearErrors();
    try {
      const target = await host.chooseTarget(`${files.stem}-${name}.${suggested}`, 'any');
      if (!target) return;
      const format = exportFormatOf(target.name) ?? refuse(`the name "${target.name}" must end in .${suggested}`);
      if (reports.length > 1 && format !== 'xlsx') refuse('only an .xlsx file can hold all reports');
      if (reports.includes(BUNDLES)) await packAll(workspace);
      const bytes = await exportedBytes(workspace, reports, format, csvDialect.value);
      if (!bytes) return void (messages.status = 'Cancelled: Export');
      await writeInChunks(target.token, [bytes]);
      messages.status = `Exported ${target.name}${isFilteredOrSorted.value ? ', with every row and without your sorting' : ''}`;
    } catch (error) {
      messages.fail('Not exported', error);
    } finally {
      isExporting.value = false;
    }
  }

  return {
    kind,
    filters,
    sortings,
    isFilteredOrSorted,
    isExporting,
    isGermanCsv,
    isShown: computed(() => shell.bottomTab === REPORTS_TAB),
    packAll,
    show(next: HarnessReportKind): void {
      kind.value = next;
      shell.bottomTab = REPORTS_TAB;
    },
    exportShown: (format: ExportFormat) => write([HARNESS_REPORTS[kind.value]], kind.value, format),
    exportAll: () => write(WORKBOOK_REPORTS, 'reports', 'xlsx'),
  };
});
