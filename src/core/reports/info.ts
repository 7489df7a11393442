import { splicePartsOf } from '../harness/splices/splices';
import { segmentLengthMm } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import { sumIfKnown } from '../lists';
import { roundOff } from '../model/units';
import type { ClassName } from '../model/vec';
import type { Workspace } from '../package/workspace';
import type { Info } from '../results';

/** Summed over a package's VEC files. */
export function infoOf(workspace: Workspace): Info {
  const { files } = workspace;
  const [kbl] = workspace.imports;
  const all = <C extends ClassName>(className: C) => files.flatMap((file) => file.all(className)).filter(isPresent);
  const count = (className: ClassName): number => all(className).length;
  const length = sumIfKnown(all('TopologySegment').map(segmentLengthMm));
  return {
    format: kbl ? 'kbl' : workspace.isPackage ? 'vec-package' : 'vec',
    version: (kbl ?? workspace.mainFile ?? files[0])?.version ?? null,
    nodes: count('TopologyNode'),
    segments: count('TopologySegment'),
    lengthMm: length === undefined ? null : roundOff(length, 6),
    onPointPlacements: count('OnPointPlacement'),
    onWayPlacements: count('OnWayPlacement'),
    routings: count('Routing'),
    splices: files.flatMap(splicePartsOf).filter(isPresent).length,
  };
}
