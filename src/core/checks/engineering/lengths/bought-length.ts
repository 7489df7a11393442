import { boughtLengthMm, templateOf } from '../../../harness/lengths/bought-length';
import { spannedMm } from '../../../harness/lengths/cut-cores';
import { dmuTargetMm } from '../../../harness/lengths/dmu-length';
import { LENGTH_SLACK_MM } from '../../../harness/topology/length-tolerances';
import { assemblyLabel } from '../../../harness/variants/bought-assemblies';
import { dmuLengthMm, wireName } from '../../../harness/wires/wires';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { boughtWiresIn } from '../shared/contents';

export const boughtLength: Rule = {
  name: 'bought-length',
  severity: 'warning',
  title: 'A wire of a bought assembly whose length does not fit its route',
  *inFile(file) {
    for (const { assembly, pieces } of boughtWiresIn(file)) {
      yield PAUSE;
      const wire = pieces[0]!;
      const [length, routed, template] = [boughtLengthMm(wire), spannedMm(pieces, dmuTargetMm), templateOf(wire)];
      if (length === undefined) continue;
      const subject = `Wire "${wireName(wire)}" of the bought ${assemblyLabel(assembly)} is ${mm(length)} long`;
      const [statedMm, deliveredMm] = [dmuLengthMm(wire), template && dmuLengthMm(template)];
      // Any length but the DMU length includes what the ends take, and so may well exceed the route.
      const isTooLong = !!routed && !!statedMm && length - routed > LENGTH_SLACK_MM;
      if (routed && (isTooLong || routed - length > LENGTH_SLACK_MM)) {
        const advice = isTooLong
          ? 'Allow for the slack, or choose a shorter part'
          : 'Shorten the route, or choose a longer part';
        yield { element: wire, message: `${subject}, but its route is ${mm(routed)}. ${advice}.` };
      } else if (statedMm && deliveredMm && length - deliveredMm > LENGTH_SLACK_MM) {
        yield {
          element: wire,
          message: `${subject} here, but only ${mm(deliveredMm)} in the assembly's master data. Shorten the route, or choose a longer part.`,
        };
      }
    }
  },
};
