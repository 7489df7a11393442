import { elementText } from '../naming';
import type { Rule } from '../rule';
import { faultOfPath } from './bad-path';
import { entriesIn } from './entries';

export const memberMissing: Rule = {
  name: 'member-missing',
  severity: 'error',
  title: 'A file of the index is missing from the archive',
  inPackage: ({ workspace }) =>
    entriesIn(workspace)
      .filter(({ member, path }) => !member && !faultOfPath(path))
      .map(({ element, path }) => ({
        element,
        message: `index.vec lists "${path}" as the ${elementText(element)}, but the archive lacks it. Add the file, or remove the entry.`,
      })),
};
