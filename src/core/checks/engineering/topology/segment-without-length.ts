import { governingLength, segmentLengthMm } from '../../../harness/topology/topology';
import { PAUSE, type Rule } from '../../rule';

export const segmentWithoutLength: Rule = {
  name: 'segment-without-length',
  severity: 'info',
  title: 'A segment without a length',
  *inFile(file) {
    for (const segment of file.all('TopologySegment')) {
      yield PAUSE;
      // A length that is stated but cannot be read is a fault, which other rules report.
      if (!governingLength(segment) && segmentLengthMm(segment) === undefined)
        yield {
          element: segment,
          message: `Segment "${segment.name}" has no length, so neither has a wire that runs through it. Enter its length.`,
        };
    }
  },
};
