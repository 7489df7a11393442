import { defineActions } from '../../app/feature';

export const panelsActions = defineActions({
  actions: {
    toggleLeftPanel: { label: 'Show or fold the left panel', shortcut: 'CmdOrCtrl+B' },
    toggleBottomPanel: { label: 'Show or fold the bottom panel', shortcut: 'CmdOrCtrl+J' },
    toggleRightPanel: { label: 'Show or fold the right panel', shortcut: 'CmdOrCtrl+Shift+B' },
    resetPanels: { label: 'Reset the panels' },
  },
  menus: { View: [['toggleLeftPanel', 'toggleBottomPanel', 'toggleRightPanel', 'resetPanels']] },
});
