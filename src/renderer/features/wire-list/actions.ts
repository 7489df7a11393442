import { defineActions } from '../../app/feature';

export const wireListActions = defineActions({
  actions: { importWireList: { label: 'Import wire list…', shortcut: 'CmdOrCtrl+I' } },
  menus: { File: [['importWireList']] },
});
