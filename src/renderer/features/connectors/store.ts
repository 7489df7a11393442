import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';

export const useCavities = defineStore('cavities', () => {
  const document = useDocument();
  /** The row whose dialog is open, in the table of that connector. */
  const editing = shallowRef<{ part: Part; row: CavityRow }>();
  // A row does not follow edits, such as an undo from the menu.
  watch(
    () => document.current,
    () => (editing.value = undefined),
  );
  return { editing };
});
