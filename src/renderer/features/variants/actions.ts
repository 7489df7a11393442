import { defineActions } from '../../app/feature';

export const variantsActions = defineActions({
  actions: {
    chooseModules: { label: 'Choose modules and variants' },
    clearChoice: { label: 'Show all modules and variants', needs: 'a choice of modules or variants', on: ['sheet'] },
  },
  menus: { View: [['chooseModules', 'clearChoice']] },
});
