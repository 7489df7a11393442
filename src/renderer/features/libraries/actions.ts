import { defineActions } from '../../app/feature';

export const librariesActions = defineActions({
  actions: { showLibraries: { label: 'Parts libraries…' } },
  menus: { Parts: [['showLibraries']] },
});
