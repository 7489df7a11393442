import { defineActions } from '../../app/feature';

const needs = 'the first segment of a branch, or the node or connector at its end, to be selected';

export const copyingActions = defineActions({
  actions: {
    copyBranch: { label: 'Copy branch', shortcut: 'CmdOrCtrl+C', needs, on: ['segment', 'node', 'part'] },
    pasteBranch: {
      label: 'Paste branch',
      shortcut: 'CmdOrCtrl+V',
      needs: 'a branch that was copied from this file',
      on: ['segment', 'node'],
      here: 'Paste branch here',
    },
    duplicateBranch: { label: 'Duplicate branch', shortcut: 'CmdOrCtrl+D', needs, on: ['segment', 'node', 'part'] },
  },
  menus: { Topology: [['copyBranch', 'pasteBranch', 'duplicateBranch']] },
});
