import { kindOf, partsOf, type Part } from '../../../harness/parts/parts';
import { isUnplaced } from '../../../harness/placements/placeable-parts';
import { PAUSE, type Rule } from '../../rule';
import { hasTopology } from '../shared/contents';
import { partText } from '../shared/wording';

/** A fuse, a relay or a control unit needs no placement: it is where the connector that it plugs into is. */
const isPluggedIn = (part: Part): boolean =>
  kindOf(part) === 'component' &&
  part.subtree().some((each) => each.uses().some(({ owner }) => owner.is('CouplingPoint') || owner.is('MatingPoint')));

export const unplacedPart: Rule = {
  name: 'unplaced-part',
  severity: 'info',
  title: 'A part that is not placed',
  *inFile(file) {
    if (!hasTopology(file)) return;
    for (const part of partsOf(file)) {
      yield PAUSE;
      if (isUnplaced(part) && kindOf(part) !== 'splice' && !isPluggedIn(part))
        yield { element: part, message: `${partText(part)} is not placed. Place it on the harness.` };
    }
  },
};
