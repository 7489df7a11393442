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
    chooseTerminals: {
      label: 'Choose terminals and seals…',
      needs: 'a file with a harness',
      on: ['connector', 'component', 'several', 'sheet'],
    },
  },
  menus: { Wires: [['trace', 'showCavities', 'chooseTerminals']] },
});
