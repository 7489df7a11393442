import { wireEndsOf, wireName } from '../../../harness/wires/wires';
import { present, unique } from '../../../lists';
import { PAUSE, type Rule } from '../../rule';
import { wireElementsIn } from '../shared/contents';

export const wireEndPosition: Rule = {
  name: 'wire-end-position',
  severity: 'warning',
  title: 'Wire ends whose positions give no order',
  *inFile(file) {
    for (const wire of wireElementsIn(file)) {
      yield PAUSE;
      const positions = present(wireEndsOf(wire).map((end) => end.number('PositionOnWire')));
      const isSound =
        unique(positions).length === positions.length && positions.every((each) => each >= 0 && each <= 1);
      if (!isSound)
        yield {
          element: wire,
          message: `The ends of wire "${wireName(wire)}" have the positions ${positions.join(', ')}. Give its two ends 0 and 1, and each contact between them a value of its own.`,
        };
    }
  },
};
