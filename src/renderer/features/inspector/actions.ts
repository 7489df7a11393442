import { defineActions } from '../../app/feature';

export const inspectorActions = defineActions({
  actions: {
    goBack: { label: 'Back', shortcut: 'Alt+Left', needs: 'an earlier selection, and no active tool' },
    goForward: { label: 'Forward', shortcut: 'Alt+Right', needs: 'a step back before it, and no active tool' },
    selectOwner: { label: 'Select the owner', needs: 'one selected element that lies within another' },
    showFields: { label: 'Show fields', needs: 'one selected element, and no active tool', on: ['element'] },
    showXml: { label: 'Show XML', needs: 'one selected element, and no active tool' },
    showInTree: { label: 'Show in the tree', needs: 'one selected element, and no active tool', on: ['element'] },
    removeElement: {
      label: 'Remove element…',
      needs: 'one selected element that can be removed by itself',
      on: ['other'],
    },
  },
  menus: {
    Edit: [['removeElement']],
    View: [
      ['goBack', 'goForward', 'selectOwner'],
      ['showFields', 'showXml', 'showInTree'],
    ],
  },
});
