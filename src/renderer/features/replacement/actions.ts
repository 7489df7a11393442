import { defineActions } from '../../app/feature';

export const replacementActions = defineActions({
  actions: { replacePart: { label: 'Replace part…' } },
  menus: { Parts: [['replacePart']] },
});
