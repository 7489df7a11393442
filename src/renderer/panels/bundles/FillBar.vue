<script setup lang="ts">
import { diameterText } from './strands';

/** How much of a round room is taken, by area. */
defineProps<{ fill: number; roomMm: number; label: string }>();
</script>

<template>
  <span class="stack tight">
    <span :class="{ over: fill > 1 }">
      {{ Math.ceil(fill * 100 - 1e-6) }}% of {{ diameterText(roomMm) }}{{ fill > 1 ? ', overfull' : '' }}
    </span>
    <span class="track" role="meter" :aria-label="label" :aria-valuenow="Math.min(Math.round(fill * 100), 100)">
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
