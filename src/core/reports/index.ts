import { BOM } from './bom';
import { BUNDLES } from './bundles';
import { CONTINUITY } from './continuity';
import { DIMENSIONS } from './dimensions';
import { PLACEMENTS } from './placements';
import type { Report } from './report';
import { SPLICES } from './splices';
import { WIRES } from './wires';

export type HarnessReportKind = 'bom' | 'wires' | 'splices' | 'placements' | 'bundles' | 'dimensions' | 'continuity';

/** The reports, in the order of the window's tabs and of a workbook's sheets. */
export const HARNESS_REPORTS: Record<HarnessReportKind, Report> = {
  bom: BOM,
  wires: WIRES,
  splices: SPLICES,
  placements: PLACEMENTS,
  bundles: BUNDLES,
  dimensions: DIMENSIONS,
  continuity: CONTINUITY,
};
