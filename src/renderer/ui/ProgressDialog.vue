<script setup lang="ts">
import { DialogDescription, DialogTitle } from 'reka-ui';
import ModalDialog from './ModalDialog.vue';

defineProps<{ title: string; step: string; fraction?: number; cancel?: () => void }>();
</script>

<template>
  <ModalDialog @close="cancel?.()" @interact-outside.prevent>
    <DialogTitle class="clip">{{ title }}</DialogTitle>
    <progress v-if="fraction === undefined" aria-label="Progress" />
    <progress v-else aria-label="Progress" :value="fraction" />
    <div class="row">
      <DialogDescription class="muted clip grow">{{ step }}…</DialogDescription>
      <button :disabled="!cancel" :title="!cancel ? 'This step cannot be cancelled.' : undefined" @click="cancel?.()">
        Cancel
      </button>
    </div>
  </ModalDialog>
</template>

<style scoped>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
