import { defineActions } from '../../app/feature';

export const inspectorActions = defineActions({
  actions: {
    goBack: { label: 'Back', shortcut: 'Alt+Left' },
    goForward: { label: 'Forward', shortcut: 'Alt+Right' },
    selectOwner: { label: 'Select the owner' },
    showFields: { label: 'Show fields' },
    showXml: { label: 'Show XML' },
    showInTree: { label: 'Show in the tree' },
    removeElement: { label: 'Remove element…' },
  },
  menus: {
    Edit: [['removeElement']],
    View: [
      ['goBack', 'goForward', 'selectOwner'],
      ['showFields', 'showXml', 'showInTree'],
    ],
  },
});
