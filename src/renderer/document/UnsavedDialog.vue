<script setup lang="ts">
import QuestionDialog from '../ui/QuestionDialog.vue';
import { useFiles } from './files';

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
