import { breakIn, completedPath, sortedIntoPath } from '../../../harness/topology/path-gaps';
import { walkBetween } from '../../../harness/topology/walks';
import { PAUSE, type Rule } from '../../rule';
import { pathRepair } from '../shared/repairs';
import { spansIn } from '../shared/spans';
import { ownerText } from '../shared/wording';

export const brokenPath: Rule = {
  name: 'broken-path',
  severity: 'error',
  title: "A protection's or dimension's path with a break",
  repair: 'Mend the path',
  *inFile(file) {
    for (const { span, from, to, segments } of spansIn(file)) {
      yield PAUSE;
      const pair = breakIn(segments);
      if (!pair) continue;
      const ordered = sortedIntoPath(segments, [from, to]);
      const isShuffled = !!ordered && !!walkBetween(ordered, from, to);
      const advice = isShuffled ? 'Put its segments in order.' : 'Add the missing segments, or set its ends again.';
      yield {
        element: span,
        message: `The path of ${ownerText(span)} does not lead on from segment "${pair[0].name}" to "${pair[1].name}". ${advice}`,
        repair: pathRepair(span, isShuffled ? ordered : completedPath(segments, from, to)),
      };
    }
  },
};
