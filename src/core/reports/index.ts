import { BOM } from './bom';
import { BOM_BY_MODULE } from './bom/by-module';
import { BUNDLES } from './bundles';
import { CONTINUITY } from './continuity';
import { DIMENSIONS } from './dimensions';
import { PLACEMENTS } from './placements';
import type { Report } from './report';
import { SPLICES } from './splices';
import { WIRES } from './wires';

export type HarnessReportKind =
  'bom' | 'bom-by-module' | 'wires' | 'splices' | 'placements' | 'bundles' | 'dimensions' | 'continuity';

/** The reports, in the order of the window's list. */
export const HARNESS_REPORTS: Record<HarnessReportKind, Report> = {
  bom: BOM,
  'bom-by-module': BOM_BY_MODULE,
  wires: WIRES,
  splices: SPLICES,
  placements: PLACEMENTS,
  bundles: BUNDLES,
  dimensions: DIMENSIONS,
  continuity: CONTINUITY,
};

/** The bill by module is left out, because it works out a whole bill for each module. */
export const WORKBOOK_REPORTS = Object.values(HARNESS_REPORTS).filter((report) => report !== BOM_BY_MODULE);
