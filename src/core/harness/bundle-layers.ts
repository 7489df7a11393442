// The diameter under and over each protection on a segment.
import { minBy, pushTo } from '../lists';
import type { VecFile } from '../model/file';
import type { Workspace } from '../package/workspace';
import { intervalOf, type Interval } from './bundle-passages';
import { protectionSize, type ProtectionSize } from './bundle-protections';
import { bundleDiameterMm, fillOf } from './bundles';
import { onWaysOf, placementsUnder, type OnWay } from './layers';
import { placedParts, type Part } from './parts';
import { isPresent } from './presence';
import { spanWalk } from './spans';
import { EPSILON, type Segment } from './topology';
import { stretchesOf } from './walks';

interface Cover extends Interval {
  placement: OnWay;
}

export interface BundleLayer extends Cover, ProtectionSize {
  part: Part | undefined;
  /** The thickest layer that it lies on; none where it lies on the wires. */
  under: BundleLayer | undefined;
  /** The diameter of what it covers. */
  contentMm: number;
  /** A tube that is too narrow is taken to gape, so this is never below `contentMm`. */
  innerMm: number;
  outerMm: number;
  /** The share of a tube's bore that its content takes, by area. */
  fill: number | undefined;
}

/** From the wires outwards, in the order of `layersAt`. */
function coversIn(file: VecFile): Map<Segment, Cover[]> {
  const covers = new Map<Segment, Cover[]>();
  const ranked = file
    .all('OnWayPlacement')
    .filter(isPresent)
    .map((placement) => ({ placement, depth: placementsUnder(placement).size }));
  for (const { placement } of ranked.sort((a, b) => a.depth - b.depth || a.placement.row - b.placement.row)) {
    const walk = spanWalk(placement);
    for (const stretch of walk ? stretchesOf(walk) : [])
      if (stretch.fromMm !== stretch.toMm) pushTo(covers, stretch.segment, { placement, ...intervalOf(stretch) });
  }
  return covers;
}

export const thickestOf = (layers: readonly BundleLayer[]): BundleLayer | undefined =>
  minBy(layers, (layer) => -layer.outerMm);

/** The segment's protections from the wires outwards, around a bundle of `coreMm`. */
export function layersOn(
  workspace: Workspace,
  segment: Segment,
  coreMm = bundleDiameterMm(workspace, segment) ?? 0,
): BundleLayer[] {
  const layers: BundleLayer[] = [];
  for (const cover of segment.file.memo(coversIn).get(segment) ?? []) {
    const [part] = placedParts(cover.placement);
    const size = protectionSize(workspace, part);
    const under = thickestOf(
      layers.filter(({ fromMm, toMm }) => Math.min(toMm, cover.toMm) - Math.max(fromMm, cover.fromMm) > EPSILON),
    );
    const contentMm = under?.outerMm ?? coreMm;
    const innerMm = Math.max(contentMm, size.shrunkMm ?? size.boreMm ?? 0);
    const fill = size.boreMm && fillOf(contentMm, size.boreMm);
    layers.push({ ...cover, ...size, part, under, contentMm, innerMm, outerMm: innerMm + 2 * size.wallMm, fill });
  }
  return layers;
}

/** Undefined where it does not cover the segment. Pass `coreMm` to lay it round another diameter than the bundle's. */
export function sleeveDiameters(
  workspace: Workspace,
  placement: OnWay,
  segment: Segment,
  coreMm?: number,
): { innerMm: number; outerMm: number } | undefined {
  return thickestOf(layersOn(workspace, segment, coreMm).filter((layer) => layer.placement === placement));
}

/** It and what it lies on, from the wires outwards. */
export function stackOf(layer: BundleLayer | undefined): BundleLayer[] {
  return layer ? [...stackOf(layer.under), layer] : [];
}

/** Of the segments that a protection covers, the one where it holds most. */
export function fullestSegment(workspace: Workspace, part: Part): Segment | undefined {
  const segments = onWaysOf(part).flatMap((placement) => spanWalk(placement)?.steps.map((step) => step.segment) ?? []);
  const contents = segments.flatMap((segment) =>
    layersOn(workspace, segment).flatMap((layer) => (layer.part === part ? { segment, mm: layer.contentMm } : [])),
  );
  return minBy(contents, ({ mm }) => -mm)?.segment;
}
