<script setup lang="ts">
import { counted } from '../../../core/wording';
import SeverityIcon from './SeverityIcon.vue';
import { useProblems } from './store';

const problems = useProblems();
</script>

<template>
  <template v-for="severity in ['error', 'warning'] as const" :key="severity">
    <span
      v-if="problems.counts[severity] > 0"
      class="row count"
      role="img"
      :aria-label="counted(problems.counts[severity], severity)"
    >
      <SeverityIcon :severity="severity" />{{ problems.counts[severity] }}
    </span>
  </template>
</template>

<style scoped>
.count {
  gap: 2px;
}
</style>
