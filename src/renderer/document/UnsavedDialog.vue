<script setup lang="ts">
import QuestionDialog from '../ui/QuestionDialog.vue';
import { useFiles } from './files';

const files = useFiles();
</script>

<template>
  <QuestionDialog
    v-if="files.answerUnsaved"
    :question="`Save the changes to ${files.file?.name}?`"
    detail="They are lost if you do not."
    yes="Save"
    @answer="(isYes) => files.answerUnsaved?.(isYes ? 'save' : 'cancel')"
  >
    <template #aside><button @click="files.answerUnsaved?.('discard')">Don't save</button></template>
  </QuestionDialog>
</template>
