import { defineActions } from '../../app/feature';

export const printActions = defineActions({
  actions: {
    print: { label: 'Print…', shortcut: 'CmdOrCtrl+P', needs: 'a drawing, an open report or a finished formboard' },
    printDrawing: { label: 'Print the drawing…', needs: 'a harness with segments', on: ['sheet'] },
  },
  menus: { File: [['print', 'printDrawing']] },
});
