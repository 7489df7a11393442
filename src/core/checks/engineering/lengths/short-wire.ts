import { cutLengthOf, isCutWithCable } from '../../../harness/lengths/cut-length';
import { LENGTH_SLACK_MM } from '../../../harness/lengths/differences';
import { routedLengthMm } from '../../../harness/routes/routes';
import { boughtAssemblyOf } from '../../../harness/variants/bought-assemblies';
import { isDmu, wireName } from '../../../harness/wires/wires';
import { lengthMm } from '../../../model/units';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { wireElementsIn } from '../shared/contents';

export const shortWire: Rule = {
  name: 'short-wire',
  severity: 'warning',
  title: 'A wire that is cut too short for its route',
  *inFile(file, { workspace }) {
    for (const wire of wireElementsIn(file)) {
      yield PAUSE;
      for (const stated of wire.children('WireLength')) {
        const [type, length] = [stated.text('LengthType'), lengthMm(stated.child('LengthValue'))];
        if (!type || isDmu(stated) || length === undefined || !(length > 0)) continue;
        // Only a length that is too short is a fault. A longer one may include an allowance that the file does not
        // state.
        const cutMm = type.toLowerCase() === 'production' ? cutLengthOf(workspace, wire).cutMm : undefined;
        const needed = cutMm ?? (isCutWithCable(wire) ? undefined : routedLengthMm(wire));
        if (needed === undefined || needed - length <= LENGTH_SLACK_MM) continue;
        const need =
          cutMm === undefined
            ? `its route is ${mm(needed)}. Correct the length`
            : `its route and add-ons need ${mm(needed)}. ${boughtAssemblyOf(wire) ? 'Choose a longer part' : 'Use "Write lengths"'}`;
        yield {
          element: wire,
          row: stated.row,
          message: `Wire "${wireName(wire)}" has a ${type} length of ${mm(length)}, but ${need}, or shorten the route.`,
        };
      }
    }
  },
};
