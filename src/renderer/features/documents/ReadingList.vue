<script setup lang="ts">
import type { Reading } from '../../../core/describe/instructions';
import AttachedFile from './AttachedFile.vue';
import PieceText from './PieceText.vue';

defineProps<{ title: string; readings: Reading[] }>();
</script>

<template>
  <section class="stack tight" :aria-label="title">
    <h3>{{ title }}</h3>
    <div v-for="({ pieces, member, absence }, i) in readings" :key="i" class="stack tight reading">
      <p v-if="pieces.length > 0"><PieceText :pieces="pieces" /></p>
      <AttachedFile :member="member" :absence="absence" />
    </div>
  </section>
</template>

<style scoped>
.reading {
  overflow-wrap: anywhere;
}
.reading + .reading {
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
</style>
