import { defineArea } from '../../../bridge/area';

export const connectors = defineArea({
  actions: {
    trace: { label: 'Trace potential', shortcut: 'G' },
    showCavities: { label: 'Cavity table' },
  },
  menus: { Wires: [['trace', 'showCavities']] },
});
