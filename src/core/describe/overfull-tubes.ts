import { fillOf } from '../harness/bundles/bundles';
import { layersOn, statedContentOf } from '../harness/bundles/protection-layers';
import { fillLimitOf, fillPercentOf, fullestVariantDiameterMm, isAboveLimit } from '../harness/bundles/tube-fill';
import type { Part } from '../harness/parts/parts';
import type { Segment } from '../harness/topology/topology';
import { groupBy, minBy } from '../lists';
import type { Workspace } from '../package/workspace';
import { flatMapTask, type Task } from '../task';
import { figure, mm } from '../wording';

function overfullOn(workspace: Workspace, segment: Segment, coreMm?: number) {
  return layersOn(workspace, segment, coreMm).flatMap((layer) => {
    const { part, boreMm } = layer;
    if (!part || !boreMm) return [];
    const { contentMm, inner } = statedContentOf(layer);
    const fill = fillOf(contentMm, boreMm);
    return isAboveLimit(fill, fillLimitOf(workspace)) ? { part, segment, boreMm, contentMm, inner, fill } : [];
  });
}

/** Says which tubes on the segments are too narrow, each for its fullest place. */
export function* overfullTubesTask(
  workspace: Workspace,
  segments: readonly Segment[],
): Task<{ element: Part; message: string }[]> {
  // Telling the variants apart is slow, and needless where the wires of all variants fit together.
  const overfull = yield* flatMapTask(segments, (segment) =>
    overfullOn(workspace, segment).length > 0
      ? overfullOn(workspace, segment, fullestVariantDiameterMm(workspace, segment))
      : [],
  );
  const limit = fillLimitOf(workspace);
  return [...groupBy(overfull, (layer) => layer.part)].map(([part, layers]) => {
    const { boreMm, contentMm, segment, inner, fill } = minBy(layers, (each) => -each.contentMm)!;
    const content = inner ? `the bundle with "${inner.name}" round it` : 'the bundle';
    const share =
      limit < 1
        ? ` That fills ${fillPercentOf(fill, limit)}%, and the production rules allow ${figure(limit * 100)}%.`
        : '';
    const neededMm = Math.ceil((contentMm / Math.sqrt(limit)) * 10 - 1e-6) / 10;
    return {
      element: part,
      message: `"${part.name}" has a bore of ${mm(boreMm)}, but in segment "${segment.name}" ${content} is about ${mm(contentMm)} thick.${share} Choose a tube with a bore of at least ${mm(neededMm)}.`,
    };
  });
}
