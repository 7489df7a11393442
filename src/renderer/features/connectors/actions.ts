import { defineActions } from '../../app/feature';

export const connectorsActions = defineActions({
  actions: {
    trace: { label: 'Trace potential', shortcut: 'G' },
    showCavities: { label: 'Cavity table' },
    chooseTerminals: { label: 'Choose terminals and seals…' },
  },
  menus: { Wires: [['trace', 'showCavities', 'chooseTerminals']] },
});
