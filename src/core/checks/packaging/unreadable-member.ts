import type { Rule } from '../rule';

export const unreadableMember: Rule = {
  name: 'unreadable-member',
  severity: 'error',
  title: 'A VEC file of the package cannot be read',
  inPackage: ({ workspace }) =>
    workspace.members.flatMap(({ path, fault }) =>
      fault ? { member: path, message: `${fault}. Ask its sender for a whole file, and replace it.` } : [],
    ),
};
