import { islandsOf } from '../../../harness/topology/islands';
import { separateTopologies } from '../../../harness/topology/joined-topologies';
import { counted, quotedNames } from '../../../wording';
import type { Rule } from '../../rule';

export const disconnectedTopology: Rule = {
  name: 'disconnected-topology',
  severity: 'warning',
  title: 'A topology in several pieces',
  *inFile(file) {
    for (const topology of separateTopologies(file)) {
      const [main, ...others] = islandsOf(topology);
      for (const { nodes, segments } of others) {
        if (segments.length === 0)
          yield {
            element: nodes[0],
            severity: 'info',
            message: `Node "${nodes[0]!.name}" has no segment. Draw one to it, or delete it.`,
          };
        else
          yield {
            element: segments[0],
            message: `A piece of ${counted(segments.length, 'segment')} (${quotedNames(segments, 3)}) is not joined to the ${counted(main!.segments.length, 'segment')} of the rest, so no wire can run between them. Add a segment, or merge two nodes.`,
          };
      }
    }
  },
};
