import { defineActions } from '../../app/feature';

export const trayActions = defineActions({
  actions: { showTray: { label: 'Show the tray of unplaced parts' } },
  menus: { Parts: [['showTray']] },
});
