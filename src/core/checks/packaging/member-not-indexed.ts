import type { Rule } from '../rule';
import { entriesIn } from './entries';

export const memberNotIndexed: Rule = {
  name: 'member-not-indexed',
  severity: 'warning',
  title: 'A member is missing from the index',
  repair: 'Add to the index',
  *inPackage({ workspace }) {
    const index = workspace.indexMember;
    const indexed = new Set(entriesIn(workspace).map(({ member }) => member));
    for (const { path } of workspace.members.filter((each) => index?.file && each !== index && !indexed.has(each))) {
      const isOutside = path.startsWith('../');
      yield {
        member: path,
        message: isOutside
          ? `"${path}" lies outside the folder of index.vec. Export it, remove it, and add it again.`
          : `"${path}" is in the archive, but index.vec does not list it. Add it to the index, or remove it.`,
        repair: isOutside ? undefined : { op: 'indexMember', member: path },
      };
    }
  },
};
