import { partOf } from '../../../harness/parts/parts';
import { fixedLengthOf } from '../../../harness/placements/fixed-lengths';
import { coveredMm, onWaysOf } from '../../../harness/placements/on-way-placements';
import { LENGTH_SLACK_MM } from '../../../harness/topology/length-tolerances';
import { present } from '../../../lists';
import { lengthMm } from '../../../model/units';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

export const shortProtection: Rule = {
  name: 'short-protection',
  severity: 'warning',
  title: 'A protection that is shorter than what it covers',
  *inFile(file) {
    for (const role of file.all('WireProtectionRole')) {
      yield PAUSE;
      const [part, stated] = [partOf(role), lengthMm(role.child('ProtectionLength'))];
      if (!part || stated === undefined || !(stated > 0)) continue;
      // Several placements may be variants, so each is compared alone.
      const covered = Math.max(0, ...present(onWaysOf(part).map(coveredMm)));
      // If the part itself is too short, `fixed-length` says so, and no ProtectionLength can mend that.
      if (covered - (fixedLengthOf(part) ?? Infinity) > LENGTH_SLACK_MM) continue;
      if (covered - stated > LENGTH_SLACK_MM)
        yield {
          element: part,
          message: `"${part.name}" has a stated length of ${mm(stated)}, but covers ${mm(covered)}. Lengthen it (its ProtectionLength), or move an end.`,
        };
    }
  },
};
