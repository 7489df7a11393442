import { overfullTubesTask } from '../../../describe/overfull-tubes';
import { protectionSize } from '../../../harness/bundles/protection-sizes';
import { placedParts } from '../../../harness/parts/parts';
import { spanWalk } from '../../../harness/topology/spans';
import { unique } from '../../../lists';
import { flatMapTask } from '../../../task';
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
    yield* yield* overfullTubesTask(workspace, segments);
  },
};
