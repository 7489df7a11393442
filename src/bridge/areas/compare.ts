import { defineArea } from '../area';

export const compare = defineArea({
  actions: {
    compareWith: { label: 'Compare with…' },
    compareSinceOpening: { label: 'Changes since opening' },
    compareSwap: { label: 'Swap older and newer' },
    compareStop: { label: 'Stop comparing' },
  },
  menus: { Review: [['compareWith', 'compareSinceOpening', 'compareSwap', 'compareStop']] },
});
