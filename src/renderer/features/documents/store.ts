// The lists of documents and components, and the document that is about to get a new version.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Document } from '../../../core/harness/parts/documents';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';

export const useItems = defineStore('items', () => {
  const document = useDocument();
  /** Which of `ITEM_LISTS` is shown. */
  const list = ref(0);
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
