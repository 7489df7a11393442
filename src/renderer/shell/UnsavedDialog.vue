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
import { useFiles } from '../stores/files';

const files = useFiles();
const saveButton = ref<HTMLElement>();
</script>

<template>
  <AlertDialogRoot :open="!!files.answer" @update:open="files.answer?.('cancel')">
    <AlertDialogPortal>
      <AlertDialogOverlay class="backdrop" />
      <AlertDialogContent class="popup dialog stack" @open-auto-focus.prevent="nextTick(() => saveButton?.focus())">
        <AlertDialogTitle>Save the changes to {{ files.file?.name }}?</AlertDialogTitle>
        <AlertDialogDescription class="muted">They are lost if you do not.</AlertDialogDescription>
        <div class="row">
          <button @click="files.answer?.('discard')">Don't save</button>
          <span class="grow" />
          <button @click="files.answer?.('cancel')">Cancel</button>
          <button ref="saveButton" class="primary" @click="files.answer?.('save')">Save</button>
        </div>
      </AlertDialogContent>
    </AlertDialogPortal>
  </AlertDialogRoot>
</template>
