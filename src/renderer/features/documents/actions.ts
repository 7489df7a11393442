import { defineActions } from '../../app/feature';

export const documentsActions = defineActions({
  actions: {
    saveAsNewVersion: { label: 'Save as new version…' },
    titleBlock: { label: 'Title block' },
    showDocuments: { label: 'Documents and components' },
  },
  menus: { File: [['saveAsNewVersion', 'titleBlock']], View: [['showDocuments']] },
});
