import { defineActions } from '../../app/feature';

export const checksActions = defineActions({
  actions: {
    showProblems: { label: 'Show or hide problems', shortcut: 'CmdOrCtrl+Shift+M' },
    repairAll: { label: 'Repair all that can be repaired', needs: 'a problem that can be repaired without a guess' },
    checkSettings: { label: 'Settings of the checks…' },
  },
  menus: { Review: [['showProblems', 'repairAll', 'checkSettings']] },
});
