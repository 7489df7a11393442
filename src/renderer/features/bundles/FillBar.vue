<script setup lang="ts">
import { computed } from 'vue';
import { diameterText } from './strand-labels';

/** Shows `fill`, the share of the area that is taken in a circle with the diameter `availableMm`. */
const props = defineProps<{ fill: number; availableMm: number; label: string }>();
// A bundle that does not fit must not be rounded down to 100%.
const percent = computed(() => Math.max(Math.round(props.fill * 100), props.fill > 1 ? 101 : 0));
</script>

<template>
  <span class="stack tight">
    <span :class="{ over: fill > 1 }">
      {{ percent }}% of {{ diameterText(availableMm) }}{{ fill > 1 ? ', overfull' : '' }}
    </span>
    <span class="track" role="meter" :aria-label="label" :aria-valuenow="Math.min(percent, 100)">
      <span :class="{ over: fill > 1 }" :style="{ width: `${Math.min(fill, 1) * 100}%` }" />
    </span>
  </span>
</template>

<style scoped>
.track {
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
.over {
  color: var(--error);
}
</style>
