import { defineFeature } from '../../app/feature';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { variantsActions } from './actions';
import ChoiceBanner from './ChoiceBanner.vue';
import ModuleTree from './ModuleTree.vue';
import { useVariants } from './store';

export const feature = defineFeature(variantsActions, {
  sideTabs: [{ id: 'modules', title: 'Modules', order: 10, component: ModuleTree }],
  banners: [ChoiceBanner],
  handlers: () => ({
    chooseModules: [useDocument().workspace, () => (useShell().tab = 'modules')],
    clearChoice: [useVariants().chosen.length > 0, useVariants().clear],
  }),
});
