import { kindOf } from '../../../harness/parts/parts';
import { clearanceOf } from '../../../harness/splices/clearance';
import { EPSILON } from '../../../harness/topology/topology';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';
import { splicesIn } from '../shared/contents';

export const spliceClearance: Rule = {
  name: 'splice-clearance',
  severity: 'warning',
  title: 'A splice too near to a branch point or a part',
  *inFile(file, { limits }) {
    const least = limits.spliceClearanceMm;
    if (least === undefined) return;
    for (const splice of splicesIn(file)) {
      yield PAUSE;
      const found = clearanceOf(splice);
      if (!found || found.mm >= least - EPSILON) continue;
      const obstacle = found.part
        ? `${kindOf(found.part)} "${found.part.name}"`
        : `the branch point "${found.branch.name}"`;
      yield {
        element: splice.part,
        message: `Splice "${splice.name}" is ${mm(found.mm)} from ${obstacle}; the limit is ${mm(least)}. Move the splice away from it.`,
      };
    }
  },
};
