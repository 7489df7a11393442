import type { Rule } from '../rule';

export const noIndex: Rule = {
  name: 'no-index',
  severity: 'warning',
  title: 'The package has no `index.vec`',
  repair: 'Create index.vec',
  *inPackage({ workspace }) {
    const message = 'The package has no index.vec, so other tools may not open it. Create one.';
    if (!workspace.indexMember) yield { message, repair: { op: 'createIndex' } };
  },
};
