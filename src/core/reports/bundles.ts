import { packCircles } from '../geometry/packing';
import { bundleOf, estimatedDiameterMm } from '../harness/bundles/bundles';
import { drawnCurveMm } from '../harness/geometry/course-3d';
import { segmentLengthMm, type Segment } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import type { Workspace } from '../package/workspace';
import type { BundleRow } from '../results';
import { flatMapTask, mapTask } from '../task';
import { columnsOf } from './columns';
import { linesFromTask, type CirclePacker, type Report, type ReportLine } from './report';

const segmentsIn = (workspace: Workspace): Segment[] =>
  workspace.files.flatMap((file) => file.all('TopologySegment')).filter(isPresent);

/** The diameters that the report will pass to its `CirclePacker`, so that they can be packed in advance. */
export const diametersToPack = (workspace: Workspace): number[][] =>
  segmentsIn(workspace).map((segment) => bundleOf(workspace, segment).diameters);

function rowOf(workspace: Workspace, segment: Segment, pack: CirclePacker): BundleRow {
  const { strands, diameters } = bundleOf(workspace, segment);
  // The packing is not rounded, because that would make touching circles overlap.
  const packing = pack(diameters);
  const unknownWires = strands.length - diameters.length;
  const packedMm = packing && unknownWires === 0 ? packing.diameter : null;
  return {
    segment: segment.name,
    wires: strands.length,
    lengthMm: segmentLengthMm(segment) ?? null,
    curveMm: drawnCurveMm(segment) ?? null,
    packedMm,
    estimateMm: packedMm === null ? null : estimatedDiameterMm(diameters, packedMm),
    estimatedWires: strands.filter((strand) => strand.isEstimated && strand.diameterMm).length,
    unknownWires,
    circles: packing?.circles ?? [],
  };
}

export function bundleRows(workspace: Workspace, pack: CirclePacker = packCircles): BundleRow[] {
  return segmentsIn(workspace).map((segment) => rowOf(workspace, segment, pack));
}

const { field, length, summed } = columnsOf<BundleRow & ReportLine>();

function diameter(key: 'packedMm' | 'estimateMm', heading: string) {
  // With all its wires known, a bundle lacks a diameter only until it is packed.
  return length(key, heading, { value: (row) => (row.unknownWires > 0 ? null : (row[key] ?? undefined)) });
}

export const BUNDLES: Report<BundleRow & ReportLine> = {
  title: 'Bundles',
  empty: 'The harness has no segments.',
  columns: [
    field('segment', 'Segment'),
    field('wires', 'Wires', { decimals: 0 }),
    summed('lengthMm', 'Length'),
    summed('curveMm', '3D curve'),
    diameter('packedMm', 'Packed Ø'),
    diameter('estimateMm', 'Estimate Ø'),
    field('estimatedWires', 'Wires of estimated Ø', { decimals: 0 }),
    field('unknownWires', 'Wires of unknown Ø', { decimals: 0 }),
  ],
  ...linesFromTask((workspace, pack = packCircles) =>
    flatMapTask(segmentsIn(workspace), (segment) => ({ ...rowOf(workspace, segment, pack), elements: [segment] })),
  ),
  json: bundleRows,
  jsonTask: (workspace, pack = packCircles) =>
    mapTask(segmentsIn(workspace), (segment) => rowOf(workspace, segment, pack)),
};
