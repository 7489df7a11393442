<script setup lang="ts" generic="T">
import { ref } from 'vue';

/** A list that grows on request, so that a long one neither buries what follows nor slows the window. */
const props = withDefaults(defineProps<{ rows: readonly T[]; first?: number }>(), { first: 30 });
defineSlots<{ default(props: { row: T }): unknown }>();
const ROWS_PER_CLICK = 200;
const count = ref(props.first);
</script>

<template>
  <template v-for="(row, i) in rows.slice(0, count)" :key="i"><slot :row="row" /></template>
  <button v-if="rows.length > count" class="link" @click="count += ROWS_PER_CLICK">
    Show more ({{ rows.length - count }} left)
  </button>
</template>
