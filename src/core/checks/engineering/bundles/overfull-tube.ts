import { layersOn, statedContentOf } from '../../../harness/bundles/protection-layers';
import { protectionSize } from '../../../harness/bundles/protection-sizes';
import { placedParts } from '../../../harness/parts/parts';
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
      layersOn(workspace, segment).flatMap((layer) => {
        const { part, boreMm } = layer;
        if (!part || !boreMm) return [];
        const { contentMm, inner } = statedContentOf(layer);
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
