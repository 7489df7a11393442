<script setup lang="ts">
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { ref, watch } from 'vue';
import { useOpening } from '../stores/opening';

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
  <DialogRoot v-if="isSlow && opening.progress" open @update:open="opening.progress?.cancel()">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="popup dialog stack" @interact-outside.prevent>
        <DialogTitle class="clip">Opening {{ opening.progress.name }}</DialogTitle>
        <progress v-if="opening.progress.fraction === undefined" aria-label="Progress" />
        <progress v-else aria-label="Progress" :value="opening.progress.fraction" />
        <div class="row">
          <DialogDescription class="muted clip grow">{{ opening.progress.step }}…</DialogDescription>
          <button @click="opening.progress?.cancel()">Cancel</button>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
