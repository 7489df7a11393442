// The formboard dialog's options, which are remembered when it closes. The sheet is only drawn while it is open.
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { FormboardLayout } from '../../../core/formboard';
import type { Paper } from '../../../core/formboard/export/tiles';
import { useDocument } from '../../document/document';

export const useFormboard = defineStore('formboard', () => {
  const [document, isOpen] = [useDocument(), ref(false)];
  watch(
    () => document.workspace,
    () => (isOpen.value = false),
  );
  return {
    isOpen,
    /** Set by the open dialog while its sheet can be printed. */
    print: shallowRef<() => Promise<void>>(),
    layout: ref<FormboardLayout>('drawing'),
    hasBoard: ref(false),
    width: ref('2400'),
    height: ref('1200'),
    tablesApart: ref(false),
    bom: ref(false),
    cutList: ref(false),
    paper: ref<Paper | ''>(''),
    overlap: ref('15'),
  };
});
