import { defineActions } from '../../app/feature';

export const connectorsActions = defineActions({
  actions: {
    trace: {
      label: 'Trace potential',
      shortcut: 'G',
      needs: 'a selected wire, splice or contact',
      on: ['wire', 'splice', 'terminal'],
    },
    showCavities: { label: 'Cavity table', on: ['connector', 'component'] },
    chooseTerminals: { label: 'Choose terminals and seals…' },
  },
  menus: { Wires: [['trace', 'showCavities', 'chooseTerminals']] },
});
