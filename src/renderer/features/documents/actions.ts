import { defineActions } from '../../app/feature';

export const documentsActions = defineActions({
  actions: {
    saveAsNewVersion: { label: 'Save as new version…', needs: 'a file with a document' },
    titleBlock: { label: 'Title block', needs: 'a file with a document' },
    showDocuments: { label: 'Documents and components' },
  },
  menus: { File: [['saveAsNewVersion', 'titleBlock']], View: [['showDocuments']] },
});
