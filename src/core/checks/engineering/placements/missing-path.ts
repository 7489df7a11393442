import { isOnlyPath } from '../../../harness/topology/islands';
import { spanWalk, statedWalk } from '../../../harness/topology/spans';
import { otherEnd, segmentsAt } from '../../../harness/topology/topology';
import { listedSegments, type Walk } from '../../../harness/topology/walks';
import { counted } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { pathRepair } from '../shared/repairs';
import { spansIn } from '../shared/spans';
import { ownerText, positionText } from '../shared/wording';

/** A span between the two ends of one segment means that segment, unless a second segment joins the same nodes. */
function isAmbiguous(walk: Walk): boolean {
  const { from, to, steps } = walk;
  if (steps.length !== 1 || !from.node || !to.node) return !isOnlyPath(walk);
  return segmentsAt(from.node).filter((segment) => otherEnd(segment, from.node) === to.node).length > 1;
}

export const missingPath: Rule = {
  name: 'missing-path',
  severity: 'warning',
  title: 'No path where one is needed',
  repair: 'Write the path',
  *inFile(file) {
    for (const { span, from, to, segments } of spansIn(file)) {
      yield PAUSE;
      if (segments.length > 0 || statedWalk(span)?.steps.length === 1) continue;
      const walk = spanWalk(span);
      const ends = `${positionText(from)} to ${positionText(to)}`;
      const owner = ownerText(span);
      if (!walk) {
        const severity = span.is('Dimension') ? 'warning' : 'error';
        yield {
          element: span,
          severity,
          message: `No way leads from ${ends}, the ends of ${owner}. Join them, or move one.`,
        };
      } else if (isAmbiguous(walk) && !statedWalk(span)) {
        yield {
          element: span,
          message: `Several ways lead from ${ends}, and ${owner} has no path to say which. The shortest is assumed; set its ends again to choose.`,
        };
      } else if (walk.steps.length > 1 && span.is('OnWayPlacement')) {
        yield {
          element: span,
          message: `There is no path for ${owner}, which covers ${counted(walk.steps.length, 'segment')} from ${ends}. Write its path.`,
          repair: pathRepair(span, listedSegments(walk)),
        };
      }
    }
  },
};
