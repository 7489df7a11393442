import { defineActions } from '../../app/feature';

export const reportsActions = defineActions({
  actions: {
    reportBom: { label: 'Bill of materials' },
    reportBomByModule: { label: 'Bill by module' },
    reportWires: { label: 'Wire cut list' },
    reportSplices: { label: 'Splice report' },
    reportPlacements: { label: 'Placement report' },
    reportBundles: { label: 'Bundle report' },
    reportDimensions: { label: 'Dimension report' },
    reportContinuity: { label: 'Continuity list' },
    exportReportXlsx: { label: 'Export report as XLSX…', needs: 'an open report, and no export in progress' },
    exportReportCsv: { label: 'Export report as CSV…', needs: 'an open report, and no export in progress' },
    exportReportJson: { label: 'Export report as JSON…', needs: 'an open report, and no export in progress' },
    exportAllReports: { label: 'Export all reports as one workbook…', needs: 'the export in progress to finish' },
  },
  menus: {
    Review: [
      [
        'reportBom',
        'reportBomByModule',
        'reportWires',
        'reportSplices',
        'reportPlacements',
        'reportBundles',
        'reportDimensions',
        'reportContinuity',
      ],
      ['exportReportXlsx', 'exportReportCsv', 'exportReportJson', 'exportAllReports'],
    ],
  },
});
