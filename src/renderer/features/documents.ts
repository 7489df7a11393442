import { documents } from '../../bridge/areas/documents';
import { leadingDocument } from '../../core/harness/parts/documents';
import { defineFeature } from '../feature';
import DocumentsPanel from '../panels/documents/DocumentsPanel.vue';
import FileViewer from '../panels/documents/FileViewer.vue';
import NewVersionDialog from '../panels/documents/NewVersionDialog.vue';
import { useDocument } from '../stores/document';
import { useInspection } from '../stores/inspection';
import { useItems } from '../stores/items';
import { useSelection } from '../stores/selection';

export const feature = defineFeature(documents, {
  bottomTabs: [{ id: 'documents', title: 'Documents', order: 30, component: DocumentsPanel }],
  dialogs: [NewVersionDialog, FileViewer],
  handlers() {
    const workspace = useDocument().current?.workspace;
    const leading = workspace && leadingDocument(workspace);
    return {
      saveAsNewVersion: [leading, () => (useItems().versioning = leading)],
      titleBlock: [
        leading,
        () => {
          useSelection().select(leading);
          useInspection().tab = 'overview';
        },
      ],
      showDocuments: [workspace, () => useItems().show(0)],
    };
  },
});
