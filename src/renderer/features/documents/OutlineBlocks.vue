<script setup lang="ts">
import type { OutlineBlock } from '../../../core/describe/outline';
import ExpandableList from '../../ui/ExpandableList.vue';
import LinkedText from './LinkedText.vue';

defineProps<{ blocks: OutlineBlock[] }>();
</script>

<template>
  <section v-for="({ title, lines }, i) in blocks" :key="`${i} ${title}`" class="stack tight" :aria-label="title">
    <h3>{{ title }}</h3>
    <ExpandableList v-slot="{ row: { label, pieces, depth } }" :rows="lines">
      <p class="line" :style="{ paddingLeft: `${Math.min(depth, 5) * 12}px` }">
        <span v-if="label" class="label muted"><LinkedText :content="[label]" /></span>
        <span class="grow"><LinkedText :content="pieces" /></span>
      </p>
    </ExpandableList>
  </section>
</template>

<style scoped>
.line {
  display: flex;
  align-items: baseline;
  gap: 8px;
  overflow-wrap: anywhere;
}
.label {
  flex: 0 0 92px;
}
</style>
