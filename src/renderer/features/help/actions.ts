import { defineActions } from '../../app/feature';

export const helpActions = defineActions({
  actions: {
    userGuide: { label: 'User guide', shortcut: 'F1' },
    showKeys: { label: 'Keyboard shortcuts' },
    about: { label: 'About VecLoom' },
  },
  menus: { Help: [['userGuide', 'showKeys'], ['about']] },
});
