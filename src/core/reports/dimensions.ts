import { valuesOf } from '../harness/dimensions';
import type { Workspace } from '../package/workspace';

export interface DimensionRow {
  name: string;
  valueMm: number | null;
  lowerMm: number | null;
  upperMm: number | null;
  measuredMm: number | null;
  calculated: boolean;
  holds: boolean;
  defaultTolerance: boolean;
}

export function dimensionReport(workspace: Workspace): DimensionRow[] {
  return workspace.files
    .flatMap((file) => file.all('Dimension'))
    .map((dimension) => {
      const { valueMm, measuredMm, tolerance, isCalculated, holds, isDefault } = valuesOf(dimension);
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
    });
}
