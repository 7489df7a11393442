<script setup lang="ts">
import type { InstructionOrFile } from '../../../core/describe/instructions';
import AttachedFile from './AttachedFile.vue';
import LinkedText from './LinkedText.vue';

defineProps<{ title: string; entries: InstructionOrFile[] }>();
</script>

<template>
  <section class="stack tight" :aria-label="title">
    <h3>{{ title }}</h3>
    <div v-for="({ pieces, member, absence }, i) in entries" :key="i" class="stack tight entry">
      <p v-if="pieces.length > 0"><LinkedText :content="pieces" /></p>
      <AttachedFile :member="member" :absence="absence" />
    </div>
  </section>
</template>

<style scoped>
.entry {
  overflow-wrap: anywhere;
}
.entry + .entry {
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
</style>
