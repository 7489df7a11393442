import { placedParts } from '../../../harness/parts/parts';
import { isSpotTape } from '../../../harness/placements/fixed-lengths';
import { coveredMm } from '../../../harness/placements/on-way-placements';
import { samePosition } from '../../../harness/topology/positions';
import { PAUSE, type Rule } from '../../rule';
import { spansIn } from '../shared/spans';
import { ownerText, positionText } from '../shared/wording';

export const emptyProtection: Rule = {
  name: 'empty-protection',
  severity: 'warning',
  title: 'A protection that covers nothing',
  *inFile(file) {
    for (const { span, from, to } of spansIn(file)) {
      yield PAUSE;
      const placement = span.as('OnWayPlacement');
      if (
        !placement ||
        !samePosition(from, to) ||
        coveredMm(placement) !== 0 ||
        placedParts(placement).some(isSpotTape)
      )
        continue;
      yield {
        element: placement,
        message: `The stretch of ${ownerText(placement)} starts and ends at ${positionText(from)}, so it covers nothing. Move one end, or remove it.`,
      };
    }
  },
};
