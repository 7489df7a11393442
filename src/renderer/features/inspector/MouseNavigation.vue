<script setup lang="ts">
// Makes a mouse's side buttons go back and forward in the inspector, instead of in the browser's history.
import { useActions } from '../../app/actions';
import { useWindowEvent } from '../../ui/use-window-event';

const [BACK, FORWARD] = [3, 4];
function onMouseUp(event: MouseEvent): void {
  if (event.button !== BACK && event.button !== FORWARD) return;
  event.preventDefault();
  if (!document.querySelector('.backdrop')) useActions().run(event.button === BACK ? 'goBack' : 'goForward');
}
useWindowEvent('mouseup', onMouseUp, { capture: true });
</script>

<template>
  <slot />
</template>
