import { isCutWithCable } from '../../../harness/lengths/cut-length';
import { isFree, outerEndsOf, siblingsOf, wireName } from '../../../harness/wires/wires';
import { PAUSE, type Rule } from '../../rule';
import { wiresIn } from '../shared/contents';

export const freeWireEnd: Rule = {
  name: 'free-wire-end',
  severity: 'info',
  title: 'A wire with a free end',
  *inFile(file) {
    for (const wire of wiresIn(file)) {
      yield PAUSE;
      // A spare core is left open on purpose.
      if (wire.flag('Unconnected') || (isCutWithCable(wire) && siblingsOf(wire).some((each) => !isCutWithCable(each))))
        continue;
      const free = outerEndsOf(wire).filter(isFree).length;
      if (free > 0)
        yield {
          element: wire,
          message: `${free === 1 ? 'One end' : 'Each end'} of wire "${wireName(wire)}" is free. Connect it to a cavity or a splice.`,
        };
    }
  },
};
