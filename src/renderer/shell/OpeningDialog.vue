<script setup lang="ts">
import { DialogDescription, DialogTitle } from 'reka-ui';
import { ref, watch } from 'vue';
import { useOpening } from '../stores/opening';
import ModalDialog from './ModalDialog.vue';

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
  <ModalDialog v-if="isSlow && opening.progress" @close="opening.progress?.cancel()" @interact-outside.prevent>
    <DialogTitle class="clip">Opening {{ opening.progress.name }}</DialogTitle>
    <progress v-if="opening.progress.fraction === undefined" aria-label="Progress" />
    <progress v-else aria-label="Progress" :value="opening.progress.fraction" />
    <div class="row">
      <DialogDescription class="muted clip grow">{{ opening.progress.step }}…</DialogDescription>
      <button @click="opening.progress?.cancel()">Cancel</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
