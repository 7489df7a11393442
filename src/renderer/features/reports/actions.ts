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
    exportReportXlsx: { label: 'Export report as XLSX…' },
    exportReportCsv: { label: 'Export report as CSV…' },
    exportReportJson: { label: 'Export report as JSON…' },
    exportAllReports: { label: 'Export all reports as one workbook…' },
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
