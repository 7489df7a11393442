import { defineActions } from '../../app/feature';

export const wireTableActions = defineActions({
  actions: { showWires: { label: 'Wire table' } },
  menus: { Wires: [['showWires']] },
});
