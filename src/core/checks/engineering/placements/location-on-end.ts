import { strayOffsetOf } from '../../../harness/placements/stray-offsets';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';
import { hasUnreliableAnchor } from '../shared/unreliable-lengths';
import { locationText } from '../shared/wording';

export const locationOnEnd: Rule = {
  name: 'location-on-end',
  severity: 'error',
  title: "A location on a segment's end",
  repair: 'Put on the node',
  *inFile(file) {
    for (const location of file.all('SegmentLocation')) {
      yield PAUSE;
      const stray = strayOffsetOf(location);
      if (!stray?.node) continue;
      const isSure = !hasUnreliableAnchor(location);
      yield {
        element: location,
        message: `${locationText(location)} is given as ${mm(stray.offsetMm)} along segment "${stray.segment.name}", which is node "${stray.node.name}". ${isSure ? 'Put it on that node.' : 'Correct its Anchor first: the other end may be meant.'}`,
        repair: isSure ? repairFor([location, stray.node], { op: 'moveToNode', location: location.id }) : undefined,
      };
    }
  },
};
