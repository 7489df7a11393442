import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { useDocument } from '../../document/document';

export const useLibrariesDialog = defineStore('librariesDialog', () => {
  const [document, isOpen] = [useDocument(), ref(false)];
  // The menu can close the file under the dialog, which must not come back with the next file.
  watch(
    () => !document.workspace,
    () => (isOpen.value = false),
  );
  return { isOpen };
});
