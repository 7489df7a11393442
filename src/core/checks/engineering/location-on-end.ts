import { strayOffsetOf } from '../../harness/offsets';
import { mm } from '../../wording';
import type { Rule } from '../rule';
import { repairFor } from './shared/repairs';
import { locationText } from './shared/wording';

export const locationOnEnd: Rule = {
  name: 'location-on-end',
  severity: 'error',
  title: "A location on a segment's end",
  repair: 'Put on the node',
  *inFile(file) {
    for (const location of file.all('SegmentLocation')) {
      const stray = strayOffsetOf(location);
      if (!stray?.node) continue;
      yield {
        element: location,
        message: `${locationText(location)} is given as ${mm(stray.offsetMm)} along segment "${stray.segment.name}", which is node "${stray.node.name}". Put it on that node.`,
        repair: repairFor([location, stray.node], { op: 'moveToNode', location: location.id }),
      };
    }
  },
};
