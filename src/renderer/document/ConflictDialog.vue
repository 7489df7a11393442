<script setup lang="ts">
import QuestionDialog from '../ui/QuestionDialog.vue';
import { useFiles } from './files';

const files = useFiles();
</script>

<template>
  <QuestionDialog
    v-if="files.answerConflict"
    :question="`${files.file?.name} was changed by someone else`"
    detail="It is no longer as you opened or last saved it. Overwriting it loses their changes; another name keeps both."
    yes="Save as…"
    @answer="(isYes) => files.answerConflict?.(isYes ? 'saveAs' : 'cancel')"
  >
    <template #aside><button @click="files.answerConflict?.('overwrite')">Overwrite</button></template>
  </QuestionDialog>
</template>
