import { defineArea } from '../../../bridge/area';

export const variants = defineArea({
  actions: {
    chooseModules: { label: 'Choose modules and variants' },
    clearChoice: { label: 'Show all modules and variants' },
  },
  menus: { View: [['chooseModules', 'clearChoice']] },
});
