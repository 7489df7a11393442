import { packCircles, type Circle } from '../geometry/packing';
import { bundleOf, estimateMm } from '../harness/bundles';
import { drawnCurveMm } from '../harness/course-3d';
import { segmentLengthMm } from '../harness/topology';
import type { Workspace } from '../package/workspace';

export interface BundleRow {
  segment: string;
  /** Where the segment is thickest. A multi-core counts once, and a wire that doubles back twice. */
  wires: number;
  lengthMm: number | null;
  curveMm: number | null;
  /** Unknown if a wire's diameter is. */
  packedMm: number | null;
  estimateMm: number | null;
  /** How many wires have a diameter that is estimated, and how many none at all. */
  estimatedWires: number;
  unknownWires: number;
  /** One for each wire that has a diameter. */
  circles: Circle[];
}

export function bundleRows(workspace: Workspace): BundleRow[] {
  return workspace.files
    .flatMap((file) => file.all('TopologySegment'))
    .map((segment) => {
      const { strands, diameters } = bundleOf(workspace, segment);
      // Not rounded: that would make touching circles overlap.
      const { diameter, circles } = packCircles(diameters);
      const unknownWires = strands.length - diameters.length;
      return {
        segment: segment.name,
        wires: strands.length,
        lengthMm: segmentLengthMm(segment) ?? null,
        curveMm: drawnCurveMm(segment) ?? null,
        packedMm: unknownWires > 0 ? null : diameter,
        estimateMm: unknownWires > 0 ? null : estimateMm(diameters, diameter),
        estimatedWires: strands.filter((strand) => strand.isEstimated && strand.diameterMm).length,
        unknownWires,
        circles,
      };
    });
}
