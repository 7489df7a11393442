<script setup lang="ts">
import {
  AlertDialogContent,
  AlertDialogDescription,
  AlertDialogOverlay,
  AlertDialogPortal,
  AlertDialogRoot,
  AlertDialogTitle,
} from 'reka-ui';
import { nextTick, ref } from 'vue';

defineProps<{ question: string; detail: string; yes: string }>();
const emit = defineEmits<{ answer: [isYes: boolean] }>();
const yesButton = ref<HTMLElement>();
</script>

<template>
  <AlertDialogRoot open @update:open="emit('answer', false)">
    <AlertDialogPortal>
      <AlertDialogOverlay class="backdrop" />
      <AlertDialogContent class="popup dialog stack" @open-auto-focus.prevent="nextTick(() => yesButton?.focus())">
        <AlertDialogTitle>{{ question }}</AlertDialogTitle>
        <AlertDialogDescription class="muted">{{ detail }}</AlertDialogDescription>
        <slot />
        <div class="row">
          <slot name="aside" />
          <span class="grow" />
          <button @click="emit('answer', false)">Cancel</button>
          <button ref="yesButton" class="primary" @click="emit('answer', true)">{{ yes }}</button>
        </div>
      </AlertDialogContent>
    </AlertDialogPortal>
  </AlertDialogRoot>
</template>
