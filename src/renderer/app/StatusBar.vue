<script setup lang="ts">
import { computed, watch } from 'vue';
import { useDocument } from '../document/document';
import { useFiles } from '../document/files';
import { useActiveTool } from '../drawing/tools';
import { useWindowEvent } from '../ui/use-window-event';
import { useMessages } from './messages';

const [document, files, messages, active] = [useDocument(), useFiles(), useMessages(), useActiveTool()];
const hint = computed(() => (files.isBusy ? 'Working…' : (messages.reason ?? active.preview.hint ?? messages.status)));

/** A disabled control gets no click, so its tooltip is shown when the pointer goes down on it. */
function renewReason({ type, target }: Event): void {
  const control = type === 'pointerdown' ? (target as Element).closest<HTMLElement>(':disabled') : undefined;
  messages.explain(control?.title || undefined);
}
useWindowEvent('pointerdown', renewReason, { capture: true });
useWindowEvent('keydown', renewReason, { capture: true });
watch(
  () => [messages.status, document.current, active.tool],
  () => messages.explain(undefined),
  { flush: 'sync' },
);
</script>

<template>
  <footer class="row muted">
    <span class="grow clip" :class="{ reason: messages.reason }" role="status" aria-label="Status">{{ hint }}</span>
    <span class="clip">{{ files.file?.name }}{{ document.isDirty ? ' · unsaved changes' : '' }}</span>
    <slot />
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  height: 25px;
  padding: 0 10px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
.reason {
  color: var(--text);
  font-weight: 600;
}
</style>
