<script setup lang="ts">
// The tip beside a tool's preview: where it points, and what it would measure or save.
import { computed } from 'vue';
import { savingText } from '../../core/commands/splices/optimise-splices';
import type { CostMap } from '../../core/optimiser/cost-map';
import { mm } from '../../core/wording';
import { useActiveTool } from './tools';
import { anchorOf, isMeasurable, measureOf } from './tools/shared/spot';
import { useTool } from './tools/shared/store';

defineProps<{ cost: ReturnType<CostMap['at']> | undefined }>();

const [tool, active] = [useTool(), useActiveTool()];
const snappedTo = computed(() => {
  const pick = tool.typed ? undefined : tool.snap;
  return pick?.anchor?.part ?? pick?.position.node;
});
const far = computed(() => tool.spot && { ...tool.spot, fromEnd: !tool.spot.fromEnd });
const typedOr = (value: number): string => (tool.typed ? `${tool.typed} mm` : mm(value));
</script>

<template>
  <div role="status" aria-label="Measure">
    <template v-if="active.preview.newLengthMm !== undefined">
      <strong :class="{ typed: tool.typed }">{{ typedOr(active.preview.newLengthMm) }}</strong> long
      <div v-if="!tool.typed" class="muted">as drawn; type the true length</div>
    </template>
    <div v-else-if="snappedTo">
      {{ snappedTo.is('TopologyNode') ? 'On node' : 'At' }} <strong>{{ snappedTo.name }}</strong>
    </div>
    <template v-else-if="tool.spot && far">
      <template v-if="isMeasurable(tool.spot)">
        <div>
          <strong :class="{ typed: tool.typed }">{{ typedOr(measureOf(tool.spot)) }}</strong> from
          {{ anchorOf(tool.spot)?.name }}
        </div>
        <div class="muted">{{ mm(measureOf(far)) }} from {{ anchorOf(far)?.name }}</div>
      </template>
      <div v-else>This segment has no length.</div>
      <div class="muted">{{ tool.spot.segments[0]!.segment.name }}</div>
    </template>
    <div v-if="cost?.saving" class="saving">{{ savingText(cost.saving) }}</div>
    <div v-for="fault in cost?.faults" :key="fault" class="fault">It {{ fault }}.</div>
    <div v-if="active.preview.alongMm !== undefined">{{ mm(active.preview.alongMm) }} along the harness</div>
  </div>
</template>

<style scoped>
.saving {
  font-weight: 600;
}
.saving::first-letter {
  text-transform: uppercase;
}
.fault {
  color: var(--warning);
}
.typed {
  padding: 0 3px;
  border-radius: 3px;
  outline: 1.5px solid var(--accent);
}
</style>
