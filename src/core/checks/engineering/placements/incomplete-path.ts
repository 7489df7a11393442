import { breakIn, completedPath } from '../../../harness/topology/path-gaps';
import { offsetOn } from '../../../harness/topology/positions';
import { statedWalk } from '../../../harness/topology/spans';
import { PAUSE, type Rule } from '../../rule';
import { pathRepair } from '../shared/repairs';
import { spansIn } from '../shared/spans';
import { ownerText, positionText } from '../shared/wording';

export const incompletePath: Rule = {
  name: 'incomplete-path',
  severity: 'error',
  title: 'A path that does not join its two locations',
  repair: 'Complete the path',
  *inFile(file) {
    for (const { span, from, to, segments } of spansIn(file)) {
      yield PAUSE;
      if (segments.length === 0 || breakIn(segments) || statedWalk(span)) continue;
      const missed = [from, to].filter((at) => segments.every((segment) => offsetOn(segment, at) === undefined));
      const fault =
        missed.length > 0
          ? `does not reach ${missed.map(positionText).join(' or ')}. Add the missing segments`
          : `runs on past ${positionText(from)} or ${positionText(to)}, where it should end. Remove the surplus segments`;
      yield {
        element: span,
        message: `The path of ${ownerText(span)} ${fault}, or set its ends again.`,
        repair: pathRepair(span, completedPath(segments, from, to)),
      };
    }
  },
};
