<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../stores/document';
import { useFiles } from '../stores/files';
import { useMessages } from '../stores/messages';
import { useTool } from '../stores/tool';

const [document, files, messages, tool] = [useDocument(), useFiles(), useMessages(), useTool()];
const hint = computed(() => {
  if (files.isBusy) return 'Working…';
  if (tool.dragged) return 'Drop the splice on any segment. Esc cancels.';
  if (tool.tool === 'select') return messages.status;
  return 'Point at a segment and click, or type the offset and press Enter. E measures from the other end. Esc ends the tool.';
});
</script>

<template>
  <footer class="row muted">
    <span class="grow clip" role="status" aria-label="Status">{{ hint }}</span>
    <span class="clip">{{ files.file?.name }}{{ document.isDirty ? ' · unsaved changes' : '' }}</span>
  </footer>
</template>

<style scoped>
footer {
  height: 24px;
  padding: 0 10px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
</style>
