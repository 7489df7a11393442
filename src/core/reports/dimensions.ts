import { dimensionValuesOf } from '../harness/placements/dimensions';
import { isPresent } from '../harness/variants/presence';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { DimensionRow } from '../results';
import { columnsOf } from './columns';
import type { ReportLine, Report } from './report';

const dimensionsIn = (workspace: Workspace): Vec<V.Dimension>[] =>
  workspace.files.flatMap((file) => file.all('Dimension')).filter(isPresent);

function rowOf(dimension: Vec<V.Dimension>): DimensionRow {
  const { valueMm, measuredMm, tolerance, isCalculated, holds, isDefault } = dimensionValuesOf(dimension);
  return {
    name: dimension.name,
    valueMm: valueMm ?? null,
    lowerMm: tolerance?.lowerMm ?? null,
    upperMm: tolerance?.upperMm ?? null,
    measuredMm: measuredMm ?? null,
    calculated: isCalculated,
    holds,
    defaultTolerance: isDefault,
  };
}

export function dimensionReport(workspace: Workspace): DimensionRow[] {
  return dimensionsIn(workspace).map(rowOf);
}

const { field, length } = columnsOf<DimensionRow & ReportLine>();

export const DIMENSIONS: Report<DimensionRow & ReportLine> = {
  title: 'Dimensions',
  empty: 'The harness has no dimensions.',
  columns: [
    field('name', 'Dimension'),
    length('valueMm', 'Value'),
    length('lowerMm', 'Lower tolerance', { decimals: 2 }),
    length('upperMm', 'Upper tolerance', { decimals: 2 }),
    length('measuredMm', 'Measured'),
    field('calculated', 'Calculated'),
    field('holds', 'Holds'),
    field('defaultTolerance', 'Default tolerance'),
  ],
  lines: (workspace) => dimensionsIn(workspace).map((dimension) => ({ ...rowOf(dimension), elements: [dimension] })),
  json: dimensionReport,
};
