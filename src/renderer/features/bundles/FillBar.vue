<script setup lang="ts">
import { computed } from 'vue';
import { diameterText } from './strands';

/** How much of a round room is taken, by area. */
const props = defineProps<{ fill: number; roomMm: number; label: string }>();
// What does not fit must not read as 100%.
const percent = computed(() => Math.max(Math.round(props.fill * 100), props.fill > 1 ? 101 : 0));
</script>

<template>
  <span class="stack tight">
    <span :class="{ over: fill > 1 }">
      {{ percent }}% of {{ diameterText(roomMm) }}{{ fill > 1 ? ', overfull' : '' }}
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
