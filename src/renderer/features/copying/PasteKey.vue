<script setup lang="ts">
// Ctrl+V is taken from the paste event and not from the key, because only that tells what the clipboard holds.
import { useActions } from '../../app/actions';
import { hasOwnClipboard } from '../../app/keyboard';
import { useWindowEvent } from '../../ui/use-window-event';
import { hasCells } from '../wire-list/incoming-list';

function onPaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || hasOwnClipboard(document.activeElement)) return;
  if (!hasCells(event.clipboardData?.getData('text/plain') ?? '')) useActions().run('pasteBranch');
}

useWindowEvent('paste', onPaste);
</script>

<template>
  <slot />
</template>
