<script setup lang="ts" generic="T">
// Around a drop-down list. One of thousands is slow to build and to read, so it gets a filter and shows the first matches.
import { computed, ref } from 'vue';

const MOST = 300;

const props = defineProps<{
  options: readonly T[];
  /** What they are, in the plural. */
  noun: string;
  textOf: (option: T) => string;
  /** It stays in the list whatever is typed. */
  isChosen: (option: T) => boolean;
}>();
const query = ref('');

const matches = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return wanted ? props.options.filter((each) => props.textOf(each).toLowerCase().includes(wanted)) : props.options;
});
const shown = computed(() => {
  const first = matches.value.slice(0, MOST);
  return [...props.options.filter((each) => props.isChosen(each) && !first.includes(each)), ...first];
});
</script>

<template>
  <slot v-if="options.length <= MOST" :shown="options" />
  <div v-else class="stack tight grow">
    <input
      v-model="query"
      type="search"
      :placeholder="`Filter ${options.length} ${noun}`"
      :aria-label="`Filter ${noun}`"
      @keydown.enter.prevent.stop
    />
    <div class="row"><slot :shown="shown" /></div>
    <span v-if="matches.length > MOST" class="muted">The first {{ MOST }} of {{ matches.length }} are listed.</span>
    <span v-else class="muted">Found {{ matches.length }} of {{ options.length }}.</span>
  </div>
</template>
