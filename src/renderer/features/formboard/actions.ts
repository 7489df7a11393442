import { defineArea } from '../../../bridge/area';

export const formboard = defineArea({
  actions: { formboard: { label: 'Formboard drawing…' } },
  menus: { File: [['formboard']] },
});
