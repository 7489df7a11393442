import { defineActions } from '../../app/feature';

export const splicesActions = defineActions({
  actions: {
    convertToSplice: {
      label: 'Convert to splice',
      needs: 'selected connectors or terminals',
      on: ['connector', 'terminal'],
    },
    convertLikelySplices: {
      label: 'Convert all likely splices',
      needs: 'a part that the checks report as a likely splice',
    },
  },
  menus: { Parts: [['convertToSplice', 'convertLikelySplices']] },
});
