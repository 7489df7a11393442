<script setup lang="ts">
// Ctrl+V is taken from the paste event and not from the key, because only that tells what the clipboard holds.
import { onBeforeUnmount } from 'vue';
import { useActions } from '../../app/actions';
import { hasOwnClipboard } from '../../app/keyboard';

function onPaste(event: ClipboardEvent): void {
  const hasCells = /[\t\n]/.test(event.clipboardData?.getData('text/plain').trim() ?? '');
  if (!event.defaultPrevented && !hasCells && !hasOwnClipboard(document.activeElement)) useActions().run('pasteBranch');
}

window.addEventListener('paste', onPaste);
onBeforeUnmount(() => window.removeEventListener('paste', onPaste));
</script>

<template>
  <slot />
</template>
