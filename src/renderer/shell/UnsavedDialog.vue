<script setup lang="ts">
import { useFiles } from '../stores/files';
import QuestionDialog from './QuestionDialog.vue';

const files = useFiles();
</script>

<template>
  <QuestionDialog
    v-if="files.answer"
    :question="`Save the changes to ${files.file?.name}?`"
    detail="They are lost if you do not."
    yes="Save"
    @answer="(isYes) => files.answer?.(isYes ? 'save' : 'cancel')"
  >
    <template #aside><button @click="files.answer?.('discard')">Don't save</button></template>
  </QuestionDialog>
</template>
