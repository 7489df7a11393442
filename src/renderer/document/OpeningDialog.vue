<script setup lang="ts">
import { ref, watch } from 'vue';
import ProgressDialog from '../ui/ProgressDialog.vue';
import { useOpening } from './opening';

/** A file that opens sooner needs no dialog. */
const DELAY_MS = 400;

const opening = useOpening();
const isSlow = ref(false);
watch(
  () => !!opening.progress,
  (isOpening, _, onCleanup) => {
    isSlow.value = false;
    const timer = setTimeout(() => (isSlow.value = isOpening), DELAY_MS);
    onCleanup(() => clearTimeout(timer));
  },
);
</script>

<template>
  <ProgressDialog
    v-if="isSlow && opening.progress"
    :title="`Opening ${opening.progress.name}`"
    :step="opening.progress.step"
    :fraction="opening.progress.fraction"
    :cancel="opening.progress.cancel"
  />
</template>
