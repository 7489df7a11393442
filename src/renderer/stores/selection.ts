import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { readSplice } from '../../core/harness/splices';
import type { Vec } from '../../core/model/element';
import { useDocument } from './document';

/** One selection for the lists, the drawing and the inspector: an element, or a member of the package. */
export const useSelection = defineStore('selection', () => {
  const document = useDocument();
  const chosen = shallowRef<Vec<unknown> | string>();
  const pointed = shallowRef<Vec<unknown>>();
  /** Rises when the drawing should bring the selection into view. */
  const reveals = ref(0);

  const ifOpen = (element: Vec<unknown> | string | undefined): Vec<unknown> | undefined =>
    typeof element === 'object' && document.current?.workspace.files.includes(element.file) && element.exists
      ? element
      : undefined;
  const element = computed(() => ifOpen(chosen.value));

  return {
    element,
    reveals,
    hovered: computed(() => ifOpen(pointed.value)),
    member: computed(() =>
      typeof chosen.value === 'string' ? document.current?.workspace.member(chosen.value) : undefined,
    ),
    splice: computed(() => {
      const part = document.current && element.value?.as('OccurrenceOrUsage');
      return part && readSplice(part);
    }),
    select: (next: Vec<unknown> | string | undefined) => void (chosen.value = next),
    hover: (next: Vec<unknown> | undefined) => void (pointed.value = next),
    reveal(next: Vec<unknown>): void {
      chosen.value = next;
      reveals.value++;
    },
  };
});
