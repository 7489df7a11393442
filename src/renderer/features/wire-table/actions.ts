import { defineActions } from '../../app/feature';

export const wireTableActions = defineActions({
  actions: { showWires: { label: 'Wire table', on: ['wire', 'sheet'] } },
  menus: { Wires: [['showWires']] },
});
