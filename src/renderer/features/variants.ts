import { variants } from '../../bridge/areas/variants';
import { defineFeature } from '../feature';
import ChoiceBanner from '../panels/modules/ChoiceBanner.vue';
import ModuleTree from '../panels/modules/ModuleTree.vue';
import { useDocument } from '../stores/document';
import { useShell } from '../stores/shell';
import { useVariants } from '../stores/variants';

export const feature = defineFeature(variants, {
  sideTabs: [{ id: 'modules', title: 'Modules', order: 10, component: ModuleTree }],
  banners: [ChoiceBanner],
  handlers: () => ({
    chooseModules: [useDocument().workspace, () => (useShell().tab = 'modules')],
    clearChoice: [useVariants().chosen.length > 0, useVariants().clear],
  }),
});
