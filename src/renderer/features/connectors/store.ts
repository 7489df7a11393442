import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';

export const useCavities = defineStore('cavities', () => {
  const document = useDocument();
  /** The row whose dialog is open, and the part whose table it is in. */
  const editing = shallowRef<{ part: Part; row: CavityRow }>();
  // A row is a snapshot, so any edit, such as an undo from the menu, closes the dialog.
  watch(
    () => document.current,
    () => (editing.value = undefined),
  );
  return { editing };
});
