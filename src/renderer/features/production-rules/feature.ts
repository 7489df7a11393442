import { defineFeature } from '../../app/feature';
import { useProductionRules } from '../../document/production-rules';
import { productionRulesActions } from './actions';

// `App.vue` mounts the dialog itself, because the rules can also be edited while no file is open.
export const feature = defineFeature(productionRulesActions, {
  handlers: () => ({ productionRules: [true, () => (useProductionRules().isEditing = true)] }),
});
