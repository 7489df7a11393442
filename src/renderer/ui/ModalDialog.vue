<script setup lang="ts">
// A dialog over the dimmed window, open while it is mounted. Attributes and listeners go to its box.
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot } from 'reka-ui';

defineOptions({ inheritAttrs: false });
defineProps<{ fillsWindow?: boolean }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="$emit('close')">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="popup" :class="fillsWindow ? 'filling' : 'dialog stack'" v-bind="$attrs">
        <slot />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.filling {
  position: fixed;
  inset: 20px;
  padding: 0;
  overflow: hidden;
}
</style>
