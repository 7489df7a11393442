import { computed, ref } from 'vue';

const [FIRST, MORE] = [12, 200];

/** The start of a list that may have thousands of entries, and more of it on request. */
export function usePaging<T>(all: () => readonly T[]) {
  const most = ref(FIRST);
  const items = computed(all);
  return {
    shown: computed(() => items.value.slice(0, most.value)),
    hidden: computed(() => Math.max(items.value.length - most.value, 0)),
    showMore: () => void (most.value += MORE),
  };
}
