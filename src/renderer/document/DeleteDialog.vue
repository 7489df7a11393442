<script setup lang="ts">
import { shortened } from '../../core/drawing/labels';
import QuestionDialog from '../ui/QuestionDialog.vue';
import { useDeletion } from './deletion';

const deletion = useDeletion();
/** Names from CAD systems are shortened as the lists shorten them. */
const withShortNames = (text: string): string => text.replace(/[^\s",?]{31,}/g, (name) => shortened(name, 30));
</script>

<template>
  <QuestionDialog
    v-if="deletion.pending"
    :question="withShortNames(deletion.pending.question)"
    :detail="`This also follows${deletion.pending.effects.length > 5 ? ` (${deletion.pending.effects.length})` : ''}:`"
    :yes="deletion.pending.verb"
    @answer="deletion.answer"
  >
    <ul class="effects" tabindex="0" aria-label="What follows">
      <li v-for="effect in deletion.pending.effects" :key="effect" :title="effect">{{ withShortNames(effect) }}</li>
    </ul>
  </QuestionDialog>
</template>

<style scoped>
:global(.popup.dialog:has(.effects)) {
  width: 580px;
}
ul {
  max-height: 40vh;
  margin: 0;
  padding-left: 18px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
