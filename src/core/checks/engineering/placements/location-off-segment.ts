import { strayOffsetOf } from '../../../harness/placements/stray-offsets';
import { segmentLengthMm } from '../../../harness/topology/topology';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { locationText } from '../shared/wording';

export const locationOffSegment: Rule = {
  name: 'location-off-segment',
  severity: 'error',
  title: "A location past a segment's end",
  *inFile(file) {
    for (const location of file.all('SegmentLocation')) {
      yield PAUSE;
      const stray = strayOffsetOf(location);
      if (!stray || stray.node) continue;
      const { segment, offsetMm } = stray;
      const fault =
        offsetMm < 0
          ? 'Move it onto the segment.'
          : `That is only ${mm(segmentLengthMm(segment))} long. Move the location, or correct the length.`;
      yield {
        element: location,
        message: `${locationText(location)} has an offset of ${mm(offsetMm)} on segment "${segment.name}". ${fault}`,
      };
    }
  },
};
