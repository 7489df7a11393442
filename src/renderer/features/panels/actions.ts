import { defineActions } from '../../app/feature';

export const panelsActions = defineActions({
  actions: {
    toggleLeftPanel: { label: 'Show or fold the left panel', shortcut: 'CmdOrCtrl+B', needs: 'an open file' },
    toggleBottomPanel: { label: 'Show or fold the bottom panel', shortcut: 'CmdOrCtrl+J', needs: 'an open file' },
    toggleRightPanel: {
      label: 'Show or fold the right panel',
      shortcut: 'CmdOrCtrl+Shift+B',
      needs: 'an open file, and no tool whose form is in that panel',
    },
    resetPanels: { label: 'Reset the panels', needs: 'an open file' },
  },
  menus: { View: [['toggleLeftPanel', 'toggleBottomPanel', 'toggleRightPanel', 'resetPanels']] },
});
