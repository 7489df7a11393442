// The state of the Documents tab and its dialog.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Document } from '../../../core/harness/parts/documents';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';

export const useItemLists = defineStore('items', () => {
  const document = useDocument();
  /** The index in `ITEM_LISTS` of the list that is shown. */
  const list = ref(0);
  /** The document for which the "Save as new version" dialog is open. */
  const versioning = shallowRef<Document>();
  watch(
    () => document.workspace,
    () => (versioning.value = undefined),
  );
  return {
    list,
    versioning,
    show(index: number): void {
      list.value = index;
      useShell().bottomTab = 'documents';
    },
  };
});
