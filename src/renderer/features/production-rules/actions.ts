import { defineActions } from '../../app/feature';

export const productionRulesActions = defineActions({
  actions: { productionRules: { label: 'Production rules…' } },
  menus: { Wires: [['productionRules']] },
});
