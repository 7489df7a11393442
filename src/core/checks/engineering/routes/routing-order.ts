import { breakIn } from '../../../harness/topology/path-gaps';
import type { Rule } from '../../rule';
import { pathRepair } from '../shared/repairs';
import { brokenRoutingsIn, readRoutingsTask, routedText, severityFor } from '../shared/routings';

export const routingOrder: Rule = {
  name: 'routing-order',
  severity: 'error',
  title: 'A routing whose segments are out of order',
  repair: 'Put in order',
  prepareTask: readRoutingsTask,
  *inFile(file) {
    for (const { routing, segments, ordered } of brokenRoutingsIn(file)) {
      if (!ordered) continue;
      const [a, b] = breakIn(segments)!;
      yield {
        element: routing,
        message: `The routing of ${routedText(routing)} lists segment "${b.name}" after "${a.name}", from which it does not lead on. Put its segments in order.`,
        severity: severityFor(routing),
        repair: pathRepair(routing, ordered),
      };
    }
  },
};
