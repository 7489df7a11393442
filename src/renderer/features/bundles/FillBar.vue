<script setup lang="ts">
import { computed } from 'vue';
import { fillPercentOf, isAboveLimit } from '../../../core/harness/bundles/tube-fill';
import { figure } from '../../../core/wording';
import { diameterText } from './strand-labels';

/** Shows `fill`, the share of the area that is taken in a circle with the diameter `availableMm`. `limit` is the greatest share allowed. */
const props = withDefaults(defineProps<{ fill: number; availableMm: number; label: string; limit?: number }>(), {
  limit: 1,
});
const percent = computed(() => fillPercentOf(props.fill, props.limit));
const isOver = computed(() => isAboveLimit(props.fill, props.limit));
const verdict = computed(() => {
  if (!isOver.value) return '';
  return isAboveLimit(props.fill, 1) ? ', overfull' : `, above the rules' ${figure(props.limit * 100)}%`;
});
</script>

<template>
  <span class="stack tight">
    <span :class="{ over: isOver }"> {{ percent }}% of {{ diameterText(availableMm) }}{{ verdict }} </span>
    <span class="track" role="meter" :aria-label="label" :aria-valuenow="Math.min(percent, 100)">
      <span :class="{ over: isOver }" :style="{ width: `${Math.min(fill, 1) * 100}%` }" />
      <i v-if="limit < 1" :style="{ left: `${limit * 100}%` }" />
    </span>
  </span>
</template>

<style scoped>
.track {
  position: relative;
  display: flex;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
  color: var(--accent);
}
.track > span {
  background: currentColor;
}
.track > i {
  position: absolute;
  width: 2px;
  height: 100%;
  background: var(--text);
}
.over {
  color: var(--error);
}
</style>
