import type { HarnessReportKind } from '../../../core/reports';
import type { ExportFormat } from '../../../core/reports/export';
import { defineFeature, type ActionHandler } from '../../app/feature';
import { useDocument } from '../../document/document';
import { reportsActions } from './actions';
import ReportsPanel from './ReportsPanel.vue';
import { REPORTS_TAB, useReports } from './store';

export const feature = defineFeature(reportsActions, {
  bottomTabs: [{ id: REPORTS_TAB, title: 'Reports', order: 10, component: ReportsPanel }],
  handlers() {
    const [{ workspace }, store] = [useDocument(), useReports()];
    const canExport = workspace && !store.isExporting;
    const show = (kind: HarnessReportKind): ActionHandler => [workspace, () => store.show(kind)];
    const exportAs = (format: ExportFormat): ActionHandler => [
      canExport && store.isShown,
      () => store.exportShown(format),
    ];
    return {
      reportBom: show('bom'),
      reportBomByModule: show('bom-by-module'),
      reportWires: show('wires'),
      reportSplices: show('splices'),
      reportPlacements: show('placements'),
      reportBundles: show('bundles'),
      reportDimensions: show('dimensions'),
      reportContinuity: show('continuity'),
      exportReportXlsx: exportAs('xlsx'),
      exportReportCsv: exportAs('csv'),
      exportReportJson: exportAs('json'),
      exportAllReports: [canExport, store.exportAll],
    };
  },
});
