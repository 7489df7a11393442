<script setup lang="ts" generic="T">
// Wraps a drop-down list. A list with thousands of options is slow to build and to read, so a long list gets a filter
// and shows only the first matches.
import { computed, ref } from 'vue';

const MAX_OPTIONS = 300;

const props = defineProps<{
  options: readonly T[];
  /** What the options are, in the plural. */
  noun: string;
  textOf: (option: T) => string;
  /** A chosen option stays in the list, whatever is typed. */
  isChosen: (option: T) => boolean;
}>();
const query = ref('');

const matches = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return wanted ? props.options.filter((each) => props.textOf(each).toLowerCase().includes(wanted)) : props.options;
});
const shown = computed(() => {
  const first = matches.value.slice(0, MAX_OPTIONS);
  return [...props.options.filter((each) => props.isChosen(each) && !first.includes(each)), ...first];
});
</script>

<template>
  <slot v-if="options.length <= MAX_OPTIONS" :shown="options" />
  <div v-else class="stack tight grow">
    <input
      v-model="query"
      type="search"
      :placeholder="`Filter ${options.length} ${noun}`"
      :aria-label="`Filter ${noun}`"
      @keydown.enter.prevent.stop
    />
    <div class="row"><slot :shown="shown" /></div>
    <span v-if="matches.length > MAX_OPTIONS" class="muted"
      >The first {{ MAX_OPTIONS }} of {{ matches.length }} are listed.</span
    >
    <span v-else class="muted">Found {{ matches.length }} of {{ options.length }}.</span>
  </div>
</template>
