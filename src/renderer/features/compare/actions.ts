import { defineActions } from '../../app/feature';

export const compareActions = defineActions({
  actions: {
    compareWith: { label: 'Compare with…' },
    compareSinceOpening: { label: 'Changes since opening' },
    compareAgain: { label: 'Compare again', needs: 'a finished comparison that an edit has outdated' },
    compareSwap: { label: 'Swap older and newer', needs: 'a comparison with another file' },
    compareStop: { label: 'Stop comparing', needs: 'a comparison' },
  },
  menus: { Review: [['compareWith', 'compareSinceOpening', 'compareAgain', 'compareSwap', 'compareStop']] },
});
