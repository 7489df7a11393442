import { defineActions } from '../../app/feature';

export const formboardActions = defineActions({
  actions: { formboard: { label: 'Formboard drawing…', needs: 'a file with a harness', on: ['sheet'] } },
  menus: { File: [['formboard']] },
});
