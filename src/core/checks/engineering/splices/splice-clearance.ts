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
    const minClearanceMm = limits.spliceClearanceMm;
    if (minClearanceMm === undefined) return;
    for (const splice of splicesIn(file)) {
      yield PAUSE;
      const nearest = clearanceOf(splice);
      if (!nearest || nearest.mm >= minClearanceMm - EPSILON) continue;
      const obstacle = nearest.part
        ? `${kindOf(nearest.part)} "${nearest.part.name}"`
        : `the branch point "${nearest.branch.name}"`;
      yield {
        element: splice.part,
        message: `Splice "${splice.name}" is ${mm(nearest.mm)} from ${obstacle}; the limit is ${mm(minClearanceMm)}. Move the splice away from it.`,
      };
    }
  },
};
