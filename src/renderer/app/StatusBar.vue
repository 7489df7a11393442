<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../document/document';
import { useFiles } from '../document/files';
import { useTool } from '../drawing/tools/tool';
import { useMessages } from './messages';

const [document, files, messages, tool] = [useDocument(), useFiles(), useMessages(), useTool()];
const hint = computed(() => {
  if (files.isBusy) return 'Working…';
  if (tool.dragged || tool.draggedLocation)
    return 'Drop it on any segment. E measures from the other end. Esc cancels.';
  if (tool.tool === 'select') return messages.status;
  if (tool.isTypingLength)
    return 'Click where the segment ends, or type its length and press Enter. Esc ends this branch.';
  if (tool.tool === 'draw')
    return 'Click where the segment starts: on a node, on a segment or in the open. Esc ends the tool.';
  if (tool.tool === 'wire') return 'Click the connectors or splices that the wire joins. Esc ends the tool.';
  if (tool.tool === 'mandatory')
    return 'Click a segment that the wire must pass; click it again to lift that. Esc ends the tool.';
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
