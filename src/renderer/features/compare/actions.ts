import { defineActions } from '../../app/feature';

export const compareActions = defineActions({
  actions: {
    compareWith: { label: 'Compare with…' },
    compareSinceOpening: { label: 'Changes since opening' },
    compareAgain: { label: 'Compare again' },
    compareSwap: { label: 'Swap older and newer' },
    compareStop: { label: 'Stop comparing' },
  },
  menus: { Review: [['compareWith', 'compareSinceOpening', 'compareAgain', 'compareSwap', 'compareStop']] },
});
