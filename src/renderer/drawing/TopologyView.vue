<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { savingText } from '../../core/commands/splices/optimise-splices';
import { toScreen } from '../../core/drawing/labels';
import type { Vector2 } from '../../core/geometry/vector';
import { mm } from '../../core/wording';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import CostLegend from '../features/optimiser/CostLegend.vue';
import { summaryOf } from '../ui/element-labels';
import DrawingLegend from './DrawingLegend.vue';
import { anchorOf, isMeasurable, measureOf } from './spot';
import { useDrawing } from './store';
import { useDrawTool } from './tools/draw-tool';
import { usePlacing } from './tools/placing';
import { useTool } from './tools/tool';
import { usePointer } from './tools/use-pointer';
import { useSketch } from './tools/use-sketch';
import { useBoard } from './use-board';
import { useSpliceOverlay } from './use-splice-overlay';

const [document, drawing, selection, tool] = [useDocument(), useDrawing(), useSelection(), useTool()];
const surface = ref<HTMLElement>();
const container = ref<HTMLElement>();
const figures = ref<HTMLCanvasElement>();
const labels = ref<HTMLCanvasElement>();
const sketch = ref<HTMLCanvasElement>();
const { board, view, shown, ghost, palette } = useBoard(container, figures, labels);
const { pointer, gesture, handlers } = usePointer(board, view, shown);
const [drawTool, placing] = [useDrawTool(), usePlacing()];
useSketch(sketch, view, palette, gesture);
const splicing = ref<HTMLCanvasElement>();
const { isShaded, live } = useSpliceOverlay(splicing, view, palette);

// The drawing takes the focus, because the user types an offset straight into it.
watch(
  () => tool.tool,
  () => surface.value?.focus(),
);
watch(
  () => selection.reveals,
  () => tool.pick && surface.value?.focus(),
  { flush: 'post' },
);

const hovered = computed(() => pointer.value && selection.hovered && summaryOf(document.workspace!, selection.hovered));
const cursor = computed(() => {
  if (tool.dragged || tool.draggedLocation || tool.isCarrying) return 'grabbing';
  if (tool.tool !== 'select') return 'crosshair';
  return hovered.value ? (hovered.value.kind === 'splice' ? 'grab' : 'pointer') : 'default';
});
const snappedTo = computed(() => {
  const pick = (tool.draggedLocation || tool.isPlacing || tool.tool === 'draw') && !tool.typed ? tool.pick : undefined;
  return pick?.anchor?.part ?? pick?.position.node;
});
const far = computed(() => tool.spot && { ...tool.spot, fromEnd: !tool.spot.fromEnd });
const measuredAt = computed(
  () => drawTool.next?.point ?? (snappedTo.value || tool.spot ? ghost.value?.point : undefined),
);
const typedOr = (value: number): string => (tool.typed ? `${tool.typed} mm` : mm(value));

/** The style that puts a tip beside the point, on the side where it fits. */
function beside([x, y]: Vector2): Record<string, string> {
  const { width, height } = view.value;
  return {
    ...(x < width - 300 ? { left: `${x + 18}px` } : { right: `${width - x + 18}px` }),
    ...(y < height - 110 ? { top: `${y + 20}px` } : { bottom: `${height - y + 20}px` }),
  };
}

const ARROWS: Record<string, Vector2> = {
  ArrowLeft: [60, 0],
  ArrowRight: [-60, 0],
  ArrowUp: [0, 60],
  ArrowDown: [0, -60],
};
function panByKey({ key }: KeyboardEvent): void {
  if (ARROWS[key]) board.value?.panBy(ARROWS[key]);
}
</script>

<template>
  <div
    ref="surface"
    class="surface"
    role="application"
    aria-label="Drawing"
    tabindex="0"
    :aria-busy="drawing.isWorking"
    :style="{ cursor }"
    v-on="handlers"
    @keydown="panByKey"
  >
    <div ref="container" class="board" />
    <canvas ref="figures" class="labels figures" />
    <canvas ref="splicing" class="labels" />
    <canvas ref="labels" class="labels" />
    <canvas ref="sketch" class="labels" />
    <CostLegend v-if="isShaded" />
    <DrawingLegend v-if="drawing.scene" :scene="drawing.scene" />
    <p v-if="!drawing.drawn" class="empty muted">Laying the harness out…</p>
    <p v-else-if="drawing.scene?.nodes.length === 0 && !drawTool.start" class="empty muted">
      {{ tool.tool === 'draw' ? 'Click where the harness starts.' : 'This harness is empty. Choose Draw, or press B.' }}
    </p>
    <div v-if="measuredAt" class="tip" role="status" aria-label="Measure" :style="beside(toScreen(view, measuredAt))">
      <template v-if="drawTool.next">
        <strong :class="{ typed: tool.typed }">{{ typedOr(drawTool.next.lengthMm) }}</strong> long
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
      <div v-if="live?.saving" class="saving">{{ savingText(live.saving) }}</div>
      <div v-if="live?.fault" class="fault">It {{ live.fault }}.</div>
      <div v-if="placing.liveMm !== undefined">{{ mm(placing.liveMm) }} along the harness</div>
    </div>
    <div v-else-if="hovered && pointer" class="tip" role="tooltip" :style="beside(pointer)">
      <strong>{{ hovered.name }}</strong>
      <div class="muted">{{ [hovered.type, hovered.detail].filter(Boolean).join(' · ') }}</div>
    </div>
  </div>
</template>

<style scoped>
.surface {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--paper);
  outline: none;
  user-select: none;
}
.board,
.labels {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.labels {
  pointer-events: none;
}
.tip {
  position: absolute;
  max-width: 280px;
  padding: 5px 8px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  pointer-events: none;
}
.saving {
  font-weight: 600;
}
.saving::first-letter {
  text-transform: uppercase;
}
.fault {
  color: var(--warning);
}
.empty {
  position: absolute;
  inset: 45% 0 auto;
  text-align: center;
  pointer-events: none;
}
.typed {
  padding: 0 3px;
  border-radius: 3px;
  outline: 1.5px solid var(--accent);
}
</style>
