import { cutLengthOf, isCutWithCable } from '../../../harness/lengths/cut-length';
import { routedLengthMm } from '../../../harness/routes/routes';
import { LENGTH_SLACK_MM } from '../../../harness/topology/length-tolerances';
import { boughtAssemblyOf } from '../../../harness/variants/bought-assemblies';
import { typeOfLength, valueMmOf, wholeLengthsOf, wireName } from '../../../harness/wires/wires';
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
      for (const stated of wholeLengthsOf(wire)) {
        const [type, length] = [typeOfLength(stated) ?? stated.text('LengthType'), valueMmOf(stated)];
        if (!type || type === 'DMU' || length === undefined || !(length > 0)) continue;
        // Only a length that is too short is a fault. A longer one may include an allowance that the file does not
        // state.
        const cut = type === 'Production' || type === 'Functional' ? cutLengthOf(workspace, wire) : undefined;
        const needed = cut ? cut.neededMm : isCutWithCable(wire) ? undefined : routedLengthMm(wire);
        if (needed === undefined || needed - length <= LENGTH_SLACK_MM) continue;
        const need =
          cut && needed !== cut.routedMm ? `its route and add-ons need ${mm(needed)}` : `its route is ${mm(needed)}`;
        const canWrite = type === 'Production' && cut?.basis === 'calculated';
        const advice = boughtAssemblyOf(wire)
          ? 'Choose a longer part'
          : canWrite
            ? 'Use "Write lengths"'
            : 'Correct the length';
        yield {
          element: wire,
          row: stated.row,
          message: `Wire "${wireName(wire)}" has a ${type} length of ${mm(length)}, but ${need}. ${advice}, or shorten the route.`,
        };
      }
    }
  },
};
