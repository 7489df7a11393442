import { partsOf } from '../../../harness/parts/parts';
import { signOfSplice } from '../../../harness/splices/likely-splices';
import { PAUSE, type Rule } from '../../rule';
import { repairFor } from '../shared/repairs';

export const likelySplice: Rule = {
  name: 'likely-splice',
  severity: 'info',
  title: 'A connector or terminal that is probably a splice',
  repair: 'Convert to splice',
  isGuess: true,
  *inFile(file, { workspace }) {
    for (const part of partsOf(file)) {
      yield PAUSE;
      const sign = signOfSplice(workspace, part);
      if (sign)
        yield {
          element: part,
          message: `"${part.name}" is probably a splice, as ${sign}. Convert it (the edit convertToSplice), so that it can be moved and optimised.`,
          repair: repairFor([part], { op: 'convertToSplice', parts: [part.id] }),
        };
    }
  },
};
