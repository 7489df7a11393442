<script setup lang="ts">
import { ref, watch } from 'vue';
import { figure } from '../../core/wording';
import { ambiguityIn, parseMeasure } from '../drawing/tools/shared/spot';

/** The value is NaN while the text is not a number. */
const value = defineModel<number>({ required: true });
const emit = defineEmits<{ ambiguity: [why: string | undefined] }>();
const text = ref('');
watch(text, (typed) => emit('ambiguity', ambiguityIn(typed)));
watch(
  value,
  (mm) => {
    const isTyped = Number.isNaN(mm) || Math.abs((parseMeasure(text.value) ?? NaN) - mm) < 1e-6;
    if (!isTyped) text.value = figure(mm, 6);
  },
  { immediate: true },
);
</script>

<template>
  <input
    v-model="text"
    inputmode="decimal"
    autocomplete="off"
    @input="value = parseMeasure(($event.target as HTMLInputElement).value) ?? NaN"
  />
</template>
