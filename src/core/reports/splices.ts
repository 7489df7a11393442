import { sidesOf } from '../harness/splice-sides';
import { splicesOf, type SpliceKind } from '../harness/splices';
import type { Workspace } from '../package/workspace';

export interface SpliceRow {
  name: string;
  kind: SpliceKind | null;
  receptions: {
    name: string | null;
    node: string | null;
    wires: string[];
    areaMm2: number | null;
    warnings: string[];
  }[];
}

export function spliceReport(workspace: Workspace): SpliceRow[] {
  return workspace.files.flatMap(splicesOf).map((splice) => ({
    name: splice.name,
    kind: splice.kind ?? null,
    receptions: sidesOf(workspace, splice).map((side) => ({
      name: side.reception?.name ?? null,
      node: side.node?.name ?? null,
      wires: side.wires.map((wire) => wire.name),
      areaMm2: side.areaMm2 ?? null,
      warnings: side.warnings,
    })),
  }));
}
