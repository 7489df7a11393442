<script setup lang="ts">
import { shallowRef } from 'vue';
import type { LostWork } from '../../bridge/journal';
import QuestionDialog from '../ui/QuestionDialog.vue';
import { useLostWork } from './lost-work';

const lost = useLostWork();
const toDiscard = shallowRef<LostWork>();

function detailOf({ time, lastEdit, fault }: LostWork): string {
  if (fault) return `Cannot be restored: ${fault}`;
  const when = new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return lastEdit ? `${when} · ${lastEdit}` : when;
}

function answer(isYes: boolean): void {
  if (isYes && toDiscard.value) void lost.discard(toDiscard.value.id);
  toDiscard.value = undefined;
}
</script>

<template>
  <section v-if="lost.all.length > 0" class="lost stack tight" aria-label="Unsaved work">
    <b>VecLoom ended before this work was saved</b>
    <div v-for="work in lost.all" :key="work.id" class="row" role="group" :aria-label="work.name">
      <div class="grow what" :title="work.folder">
        <div class="clip">{{ work.name }}</div>
        <div class="muted clip">{{ detailOf(work) }}</div>
      </div>
      <button v-if="!work.fault" class="primary" @click="lost.restore(work.id)">Restore</button>
      <button @click="toDiscard = work">Discard…</button>
    </div>
    <QuestionDialog
      v-if="toDiscard"
      :question="`Discard the unsaved work on ${toDiscard.name}?`"
      detail="It cannot be restored afterwards."
      yes="Discard"
      @answer="answer"
    />
  </section>
</template>

<style scoped>
.lost {
  flex: none;
  max-height: 30vh;
  padding: 8px 12px;
  overflow: auto;
  border-bottom: 1px solid var(--line);
  background: var(--raised);
}
.what {
  min-width: 0;
}
</style>
