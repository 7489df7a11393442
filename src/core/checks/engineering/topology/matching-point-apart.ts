import { statedMatchesIn, matchingPointIdOf, segmentAmong } from '../../../harness/topology/matching-points';
import { quotedNames } from '../../../wording';
import type { Rule } from '../../rule';

export const matchingPointApart: Rule = {
  name: 'matching-point-apart',
  severity: 'warning',
  title: 'A segment between two nodes of one matching point',
  *inFile(file) {
    for (const nodes of statedMatchesIn(file)) {
      const segment = segmentAmong(nodes);
      if (segment)
        yield {
          element: segment,
          message: `Nodes ${quotedNames(nodes, 3)} have the MatchingPointId "${matchingPointIdOf(nodes[0]!)}", but segment "${segment.name}" runs between two of them, so they do not count as one node. Correct the ids, or delete the segment.`,
        };
    }
  },
};
