import { defineActions } from '../../app/feature';

export const formboardActions = defineActions({
  actions: { formboard: { label: 'Formboard drawing…' } },
  menus: { File: [['formboard']] },
});
