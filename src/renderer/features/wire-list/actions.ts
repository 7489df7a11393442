import { defineActions } from '../../app/feature';

export const wireListActions = defineActions({
  actions: { importWireList: { label: 'Import wire list…', shortcut: 'CmdOrCtrl+I', on: ['sheet', 'window'] } },
  menus: { File: [['importWireList']] },
});
