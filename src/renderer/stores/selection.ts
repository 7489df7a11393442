import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { readSplice } from '../../core/harness/splices';
import { present } from '../../core/lists';
import type { Vec } from '../../core/model/element';
import { useDocument } from './document';

const EDITABLE = ['TopologyNode', 'TopologySegment', 'OccurrenceOrUsage', 'WireElementReference', 'Dimension'] as const;

/** One selection for the lists, the drawing and the inspector: elements, or a member of the package. */
export const useSelection = defineStore('selection', () => {
  const document = useDocument();
  const chosen = shallowRef<Vec<unknown> | string>();
  /** Those that were selected before `chosen`, where several are. */
  const earlier = shallowRef<Vec<unknown>[]>([]);
  const pointed = shallowRef<Vec<unknown>>();
  /** Rises when the drawing should bring the selection into view. */
  const reveals = ref(0);

  const ifOpen = (element: Vec<unknown> | string | undefined): Vec<unknown> | undefined =>
    typeof element === 'object' && document.current?.workspace.files.includes(element.file) && element.exists
      ? element
      : undefined;
  const element = computed(() => ifOpen(chosen.value));
  const elements = computed(() => present([...earlier.value, chosen.value].map(ifOpen)));

  function selectAll(all: readonly Vec<unknown>[]): void {
    chosen.value = all.at(-1);
    earlier.value = all.slice(0, -1).filter((each) => each.file === all.at(-1)!.file);
  }

  function select(next: Vec<unknown> | string | undefined): void {
    chosen.value = next;
    earlier.value = [];
  }

  return {
    element,
    elements,
    /** Those that can be renamed and deleted. */
    editable: computed(() => elements.value.filter((each) => EDITABLE.some((className) => each.is(className)))),
    selectAll,
    toggle: (one: Vec<unknown>) =>
      selectAll(
        elements.value.includes(one) ? elements.value.filter((each) => each !== one) : [...elements.value, one],
      ),
    reveals,
    hovered: computed(() => ifOpen(pointed.value)),
    member: computed(() =>
      typeof chosen.value === 'string' ? document.current?.workspace.member(chosen.value) : undefined,
    ),
    splice: computed(() => {
      const part = document.current && element.value?.as('OccurrenceOrUsage');
      return part && readSplice(part);
    }),
    select,
    hover: (next: Vec<unknown> | undefined) => void (pointed.value = next),
    reveal(next: Vec<unknown>): void {
      select(next);
      reveals.value++;
    },
  };
});
