import { kindOf, type Part } from '../../harness/parts';
import { unplacedParts } from '../../harness/placing';
import type { Rule } from '../rule';
import { hasTopology } from './shared/contents';

/** A fuse, a relay or a control unit is where the connector is that it plugs into. */
const isPluggedIn = (part: Part): boolean =>
  kindOf(part) === 'component' &&
  part.subtree().some((each) => each.uses().some(({ owner }) => owner.is('CouplingPoint') || owner.is('MatingPoint')));

export const unplacedPart: Rule = {
  name: 'unplaced-part',
  severity: 'info',
  title: 'A part that is not placed',
  *inFile(file) {
    if (!hasTopology(file)) return;
    for (const part of unplacedParts(file).filter((each) => kindOf(each) !== 'splice' && !isPluggedIn(each)))
      yield { element: part, message: `"${part.name}" is not placed. Place it on the harness.` };
  },
};
