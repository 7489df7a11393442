import { partOf } from '../../../harness/parts/parts';
import { fixedLengthOf } from '../../../harness/placements/fixed-lengths';
import { coveredMm, onWaysOf } from '../../../harness/placements/on-way-placements';
import { LENGTH_SLACK_MM } from '../../../harness/topology/length-tolerances';
import { present, sum } from '../../../lists';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

export const fixedLength: Rule = {
  name: 'fixed-length',
  severity: 'warning',
  title: 'A protection that covers more or less than the length of its part',
  *inFile(file) {
    for (const role of file.all('WireProtectionRole')) {
      yield PAUSE;
      const part = partOf(role);
      const fixedMm = part && fixedLengthOf(part);
      if (!part || fixedMm === undefined) continue;
      // Several placements may be variants of one another, or stretches that add up. `empty-protection` reports empty ones.
      const stretches = present(onWaysOf(part).map(coveredMm)).filter((covered) => covered > 0);
      const differs = (covered: number): boolean => Math.abs(covered - fixedMm) > LENGTH_SLACK_MM;
      const covered = stretches.find(differs);
      if (covered !== undefined && differs(sum(stretches)))
        yield {
          element: part,
          message: `"${part.name}" covers ${mm(covered)}, but its part is ${mm(fixedMm)} long. Move an end, or choose another part.`,
        };
    }
  },
};
