import { defineActions } from '../../app/feature';

export const splicesActions = defineActions({
  actions: {
    convertToSplice: { label: 'Convert to splice' },
    convertLikelySplices: { label: 'Convert all likely splices' },
  },
  menus: { Parts: [['convertToSplice', 'convertLikelySplices']] },
});
