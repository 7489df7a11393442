import { bundleDiameterMm } from '../../../harness/bundles/bundles';
import { layersOn } from '../../../harness/bundles/protection-layers';
import { protectionSize } from '../../../harness/bundles/protection-sizes';
import { placedParts } from '../../../harness/parts/parts';
import { placementsUnder } from '../../../harness/placements/on-way-placements';
import { spanWalk } from '../../../harness/topology/spans';
import { EPSILON } from '../../../harness/topology/topology';
import { groupBy, minBy, unique } from '../../../lists';
import { flatMapTask } from '../../../task';
import { mm } from '../../../wording';
import type { Rule } from '../../rule';

export const overfullTube: Rule = {
  name: 'overfull-tube',
  severity: 'warning',
  title: 'A tube that is too narrow for its bundle',
  *inFile(file, { workspace }) {
    const tubes = yield* flatMapTask(file.all('OnWayPlacement'), (placement) =>
      protectionSize(workspace, placedParts(placement)[0]).boreMm ? [placement] : [],
    );
    const segments = unique(tubes.flatMap((tube) => spanWalk(tube)?.steps.map(({ segment }) => segment) ?? []));
    const overfull = yield* flatMapTask(segments, (segment) =>
      layersOn(workspace, segment).flatMap(({ part, placement, boreMm, under, contentMm: wrappedMm }) => {
        if (!part || !boreMm) return [];
        // A layer counts only if the file puts it under the tube. Otherwise it may just as well lie over the tube.
        const inner = under && placementsUnder(placement).has(under.placement) ? under.part : undefined;
        const contentMm = inner ? wrappedMm : (bundleDiameterMm(workspace, segment) ?? 0);
        return contentMm > boreMm + EPSILON ? { part, segment, boreMm, contentMm, inner } : [];
      }),
    );
    for (const [part, layers] of groupBy(overfull, (layer) => layer.part)) {
      const { boreMm, contentMm, segment, inner } = minBy(layers, (each) => -each.contentMm)!;
      const content = inner ? `the bundle with "${inner.name}" round it` : 'the bundle';
      yield {
        element: part,
        message: `"${part.name}" has a bore of ${mm(boreMm)}, but in segment "${segment.name}" ${content} is about ${mm(contentMm)} thick, with the wires of all variants. Choose a wider tube.`,
      };
    }
  },
};
