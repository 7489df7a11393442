import { leadingDocument } from '../../../core/harness/parts/documents';
import { defineFeature } from '../../app/feature';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useInspection } from '../inspector/store';
import { documentsActions } from './actions';
import DocumentsPanel from './DocumentsPanel.vue';
import FileViewer from './FileViewer.vue';
import NewVersionDialog from './NewVersionDialog.vue';
import { useItemLists } from './store';

export const feature = defineFeature(documentsActions, {
  bottomTabs: [{ id: 'documents', title: 'Documents', order: 30, component: DocumentsPanel }],
  dialogs: [NewVersionDialog, FileViewer],
  handlers() {
    const workspace = useDocument().current?.workspace;
    const leading = workspace && leadingDocument(workspace);
    return {
      saveAsNewVersion: [leading, () => (useItemLists().versioning = leading)],
      titleBlock: [
        leading,
        () => {
          useSelection().select(leading);
          useInspection().tab = 'overview';
        },
      ],
      showDocuments: [workspace, () => useItemLists().show(0)],
    };
  },
});
