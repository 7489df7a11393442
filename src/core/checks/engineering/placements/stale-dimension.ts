import { measuredMm, type Dimension } from '../../../harness/placements/dimensions';
import { isOnlyPath } from '../../../harness/topology/islands';
import { lengthsAgree } from '../../../harness/topology/length-tolerances';
import { anchorsOf, isToUnlocatedPoint, statedDimensionMm } from '../../../harness/topology/measurement-points';
import { spanWalk, statedWalk } from '../../../harness/topology/spans';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';
import { spansIn } from '../shared/spans';
import { hasTrueLength, isUnreliableLocation } from '../shared/unreliable-lengths';

function dependsOnFaultyValue(dimension: Dimension): boolean {
  const ends = anchorsOf(dimension);
  return (
    ends.some((end) => end && isUnreliableLocation(end)) ||
    !!spanWalk(dimension)?.steps.some(({ segment }) => !hasTrueLength(segment))
  );
}

export const staleDimension: Rule = {
  name: 'stale-dimension',
  severity: 'warning',
  title: 'A dimension that differs from the harness',
  repair: 'Recalculate',
  *inFile(file) {
    for (const { span, segments } of spansIn(file)) {
      yield PAUSE;
      const dimension = span.as('Dimension');
      if (!dimension || isToUnlocatedPoint(dimension)) continue;
      const [stated, measured] = [statedDimensionMm(dimension), measuredMm(dimension)];
      if (stated === undefined || measured === undefined || lengthsAgree(stated, measured)) continue;
      const isCalculated = dimension.flag('ValueCalculated');
      const isCertain = !!statedWalk(dimension) || (segments.length === 0 && isOnlyPath(spanWalk(dimension)!));
      const obstacle = !isCertain
        ? 'Settle its path first.'
        : dependsOnFaultyValue(dimension)
          ? 'Mend its locations and the lengths between them first.'
          : undefined;
      const advice = obstacle ?? (isCalculated ? 'Calculate it again.' : 'Move what it measures, or change its value.');
      yield {
        element: dimension,
        message: `Dimension "${dimension.name}" says ${mm(stated)}, but the harness measures ${mm(measured)}. ${advice}`,
        repair:
          isCalculated && !obstacle
            ? repairFor([dimension], { op: 'recalculateDimension', dimension: dimension.id })
            : undefined,
      };
    }
  },
};
