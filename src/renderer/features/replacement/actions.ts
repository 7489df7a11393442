import { defineActions } from '../../app/feature';

export const replacementActions = defineActions({
  actions: {
    replacePart: { label: 'Replace part…', needs: 'a selected part or wire', on: ['part', 'wire', 'several'] },
  },
  menus: { Parts: [['replacePart']] },
});
