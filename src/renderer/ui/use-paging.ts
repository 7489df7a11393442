import { computed, ref } from 'vue';

const [FIRST_COUNT, MORE_COUNT] = [12, 200];

/** The start of a list that may have thousands of entries, and more of it on request. */
export function usePaging<T>(all: () => readonly T[]) {
  const limit = ref(FIRST_COUNT);
  const items = computed(all);
  return {
    shown: computed(() => items.value.slice(0, limit.value)),
    hidden: computed(() => Math.max(items.value.length - limit.value, 0)),
    showMore: () => void (limit.value += MORE_COUNT),
  };
}
