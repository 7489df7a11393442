import { placementsOf } from '../../../harness/parts/parts';
import type { Rule } from '../../rule';
import { hasTopology, splicesIn } from '../shared/contents';

export const unplacedSplice: Rule = {
  name: 'unplaced-splice',
  severity: 'info',
  title: 'A splice that is not placed',
  *inFile(file) {
    if (!hasTopology(file)) return;
    for (const { name, part } of splicesIn(file))
      if (placementsOf(part).length === 0)
        yield { element: part, message: `Splice "${name}" is not placed. Place it on a segment or a node.` };
  },
};
