import { defineArea } from '../../../bridge/area';

export const documents = defineArea({
  actions: {
    saveAsNewVersion: { label: 'Save as new version…' },
    titleBlock: { label: 'Title block' },
    showDocuments: { label: 'Documents and components' },
  },
  menus: { File: [['saveAsNewVersion', 'titleBlock']], View: [['showDocuments']] },
});
