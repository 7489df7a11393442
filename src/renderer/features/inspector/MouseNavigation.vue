<script setup lang="ts">
// Makes a mouse's side buttons go back and forward in the inspector, instead of in the browser's history.
import { onBeforeUnmount } from 'vue';
import { useActions } from '../../app/actions';

const [BACK, FORWARD] = [3, 4];
function onMouseUp(event: MouseEvent): void {
  if (event.button !== BACK && event.button !== FORWARD) return;
  event.preventDefault();
  if (!document.querySelector('.backdrop')) useActions().run(event.button === BACK ? 'goBack' : 'goForward');
}
window.addEventListener('mouseup', onMouseUp, true);
onBeforeUnmount(() => window.removeEventListener('mouseup', onMouseUp, true));
</script>

<template>
  <slot />
</template>
