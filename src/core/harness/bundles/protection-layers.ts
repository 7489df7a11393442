// The diameter under and over each protection on a segment.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, minBy } from '../../lists';
import type { VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { placedParts, type Part } from '../parts/parts';
import { onWaysOf, placementsUnder, type OnWay } from '../placements/on-way-placements';
import { spanWalk } from '../topology/spans';
import { EPSILON, type Segment } from '../topology/topology';
import { stretchesOf } from '../topology/walks';
import { isPresent } from '../variants/presence';
import { bundleDiameterMm, fillOf } from './bundles';
import { intervalOf, type Interval } from './cable-runs';
import { protectionSize, type ProtectionSize } from './protection-sizes';

interface Cover extends Interval {
  placement: OnWay;
}

export interface BundleLayer extends Cover, ProtectionSize {
  part: Part | undefined;
  /** The thickest layer directly below this one. Undefined for a layer that lies on the wires. */
  under: BundleLayer | undefined;
  /** The diameter of what the layer covers. */
  contentMm: number;
  /** A tube that is too narrow is assumed to gape open, so this is never less than `contentMm`. */
  innerMm: number;
  outerMm: number;
  /** The share of a tube's bore that its content takes, by area. */
  fill: number | undefined;
}

const coversOf = memoByElement((placement: OnWay) => {
  const walk = isPresent(placement) ? spanWalk(placement) : undefined;
  const stretches = (walk ? stretchesOf(walk) : []).filter(({ fromMm, toMm }) => fromMm !== toMm);
  const depth = placementsUnder(placement).size;
  return stretches.map((each) => ({ segment: each.segment, depth, cover: { placement, ...intervalOf(each) } }));
});

const coversIn = memoByFile((file: VecFile) =>
  groupBy(file.all('OnWayPlacement').flatMap(coversOf), ({ segment }) => segment),
);

/** The protections on the segment from the wires outwards, in the same order as `layersAt` gives. */
const coversOn = memoByElement((segment: Segment): Cover[] =>
  [...(coversIn(segment.file).get(segment) ?? [])]
    .sort((a, b) => a.depth - b.depth || a.cover.placement.row - b.cover.placement.row)
    .map(({ cover }) => cover),
);

export const thickestOf = (layers: readonly BundleLayer[]): BundleLayer | undefined =>
  minBy(layers, (layer) => -layer.outerMm);

/** The segment's protections from the wires outwards, around a bundle of `coreMm`. */
export function layersOn(
  workspace: Workspace,
  segment: Segment,
  coreMm = bundleDiameterMm(workspace, segment) ?? 0,
): BundleLayer[] {
  const layers: BundleLayer[] = [];
  for (const cover of coversOn(segment)) {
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

/** The layer and the layers below it, from the wires outwards. */
export function stackOf(layer: BundleLayer | undefined): BundleLayer[] {
  return layer ? [...stackOf(layer.under), layer] : [];
}

/**
 * What a tube is judged by. A layer counts as `inner` only if the file puts it under the tube. Otherwise it may just as
 * well lie over the tube, which then holds only the wires.
 */
export function statedContentOf(layer: BundleLayer): { contentMm: number; inner: Part | undefined } {
  const { under, placement } = layer;
  const inner = under && placementsUnder(placement).has(under.placement) ? under.part : undefined;
  return { contentMm: (inner ? layer : stackOf(layer)[0]!).contentMm, inner };
}

/** The segment in which the protection has the thickest content. */
export function fullestSegment(workspace: Workspace, part: Part): Segment | undefined {
  const segments = onWaysOf(part).flatMap((placement) => spanWalk(placement)?.steps.map((step) => step.segment) ?? []);
  const contents = segments.flatMap((segment) =>
    layersOn(workspace, segment).flatMap((layer) => (layer.part === part ? { segment, mm: layer.contentMm } : [])),
  );
  return minBy(contents, ({ mm }) => -mm)?.segment;
}
