<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../document/document';
import { useFiles } from '../document/files';
import { useActiveTool } from '../drawing/tools';
import { useMessages } from './messages';

const [document, files, messages, active] = [useDocument(), useFiles(), useMessages(), useActiveTool()];
const hint = computed(() => (files.isBusy ? 'Working…' : (active.preview.hint ?? messages.status)));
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
