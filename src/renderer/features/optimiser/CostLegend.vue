<script setup lang="ts">
import { COST_COLOURS } from '../../drawing/canvases/splice-overlay';
</script>

<template>
  <div class="costs row" role="note" aria-label="Copper scale">
    Least copper <span class="ramp" :style="{ background: `linear-gradient(90deg, ${COST_COLOURS.join()})` }" /> most
    <span class="muted">· thin: too near a part or branch, or excluded</span>
  </div>
</template>

<style scoped>
.costs {
  position: absolute;
  top: 8px;
  left: 50%;
  padding: 3px 8px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
  font-size: 12px;
  white-space: nowrap;
  transform: translateX(-50%);
  pointer-events: none;
}
.ramp {
  width: 90px;
  height: 8px;
  border-radius: 2px;
}
</style>
