<script setup lang="ts">
import { computed } from 'vue';
import { splitAtWords } from './search-words';

/** Marks the words in the text. With `lead`, a text whose first mark would be out of sight starts that many characters before it. */
const props = defineProps<{ text: string; words: readonly string[]; lead?: number }>();
const pieces = computed(() => {
  const [first = '', ...rest] = splitAtWords(props.text, props.words);
  const { lead = Infinity } = props;
  return [rest.length > 0 && first.length > lead + 2 ? `…${first.slice(-lead)}` : first, ...rest];
});
</script>

<template>
  <template v-for="(piece, i) in pieces" :key="i">
    <mark v-if="i % 2">{{ piece }}</mark>
    <template v-else>{{ piece }}</template>
  </template>
</template>
