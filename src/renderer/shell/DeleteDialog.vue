<script setup lang="ts">
import { brief } from '../panels/describe';
import { useDeletion } from '../stores/deletion';
import QuestionDialog from './QuestionDialog.vue';

const deletion = useDeletion();
</script>

<template>
  <QuestionDialog
    v-if="deletion.pending"
    :question="brief(deletion.pending.question)"
    detail="This also follows:"
    :yes="deletion.pending.verb"
    @answer="deletion.answer"
  >
    <ul>
      <li v-for="effect in deletion.pending.effects" :key="effect" :title="effect">{{ brief(effect) }}</li>
    </ul>
  </QuestionDialog>
</template>

<style scoped>
ul {
  max-height: 40vh;
  margin: 0;
  padding-left: 18px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
