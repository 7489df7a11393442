import { coveredMm } from '../harness/layers';
import { partTypeOf, placedParts } from '../harness/parts';
import type { Workspace } from '../package/workspace';

export interface PlacementRow {
  name: string;
  partType: string | null;
  placement: 'onPoint' | 'onWay';
  /** The covered length of an OnWay placement. */
  lengthMm: number | null;
}

export function placementReport(workspace: Workspace): PlacementRow[] {
  return workspace.files
    .flatMap((file) => file.all('Placement'))
    .flatMap((placement) => {
      const onWay = placement.as('OnWayPlacement');
      const parts = placedParts(placement);
      // A placement whose part is missing is still listed, under its own name.
      return (parts.length > 0 ? parts : [undefined]).map((part) => ({
        name: (part ?? placement).name,
        partType: (part && partTypeOf(part)) ?? null,
        placement: onWay ? 'onWay' : 'onPoint',
        lengthMm: (onWay && coveredMm(onWay)) ?? null,
      }));
    });
}
