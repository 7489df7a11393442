import { defineActions } from '../../app/feature';

export const trayActions = defineActions({
  actions: { showTray: { label: 'Show the tray of unplaced parts', needs: 'a file with a harness' } },
  menus: { Parts: [['showTray']] },
});
