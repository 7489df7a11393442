<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { toScreen } from '../../core/drawing/labels';
import type { Vector2 } from '../../core/geometry/vector';
import { useShell } from '../app/shell';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import CostLegend from '../features/optimiser/CostLegend.vue';
import { summaryOf } from '../ui/element-labels';
import { useLayers } from './canvases/use-layers';
import { useSketch } from './canvases/use-sketch';
import { useSpliceOverlay } from './canvases/use-splice-overlay';
import DrawingLegend from './DrawingLegend.vue';
import { useCamera } from './graph/use-camera';
import { useGraph } from './graph/use-graph';
import { usePointer } from './graph/use-pointer';
import MeasureTip from './MeasureTip.vue';
import { readPalette } from './palette';
import { useDrawing } from './store';
import { useActiveTool } from './tools';
import { useTool } from './tools/shared/store';

const [document, drawing, selection, shell] = [useDocument(), useDrawing(), useSelection(), useShell()];
const [tool, active] = [useTool(), useActiveTool()];
const surface = ref<HTMLElement>();
const graphHolder = ref<HTMLElement>();
const below = ref<HTMLCanvasElement>();
const above = ref<HTMLCanvasElement>();
const splicing = ref<HTMLCanvasElement>();
const labels = ref<HTMLCanvasElement>();
const sketch = ref<HTMLCanvasElement>();

const palette = computed(() => (void shell.isDark, readPalette()));
const camera = useCamera(graphHolder);
const { view } = camera;
const graph = useGraph(camera, palette);
const { pointerAt, handlers } = usePointer(camera, graph, () => surface.value?.focus());
useLayers({ below, above, labels }, camera, graph.held, palette);
useSketch(sketch, camera, palette);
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

const hovered = computed(
  () => pointerAt.value && selection.hovered && summaryOf(document.workspace!, selection.hovered),
);
const cursor = computed(() => (tool.isCarrying ? 'grabbing' : (active.preview.cursor ?? 'crosshair')));
const measuredAt = computed(() => {
  const { dashedLine, newLengthMm, ghost } = active.preview;
  return newLengthMm === undefined ? ghost?.point : dashedLine?.at(-1);
});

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
  const step = ARROWS[key];
  if (step) camera.panBy(step);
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
    <canvas ref="below" class="layer below" />
    <div ref="graphHolder" class="graph" />
    <canvas ref="above" class="layer above" />
    <canvas ref="splicing" class="layer" />
    <canvas ref="labels" class="layer" />
    <canvas ref="sketch" class="layer" />
    <CostLegend v-if="isShaded" />
    <DrawingLegend v-if="drawing.scene" :scene="drawing.scene" />
    <p v-if="!drawing.drawn" class="empty muted">Laying the harness out…</p>
    <p v-else-if="drawing.scene?.nodes.length === 0 && !active.preview.dashedLine" class="empty muted">
      {{ tool.tool === 'draw' ? 'Click where the harness starts.' : 'This harness is empty. Choose Draw, or press B.' }}
    </p>
    <MeasureTip v-if="measuredAt" class="tip" :cost="live" :style="beside(toScreen(view, measuredAt))" />
    <div v-else-if="hovered && pointerAt" class="tip" role="tooltip" :style="beside(pointerAt)">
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
.graph,
.layer {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.graph {
  /* Keeps the z-indexes of cytoscape's canvases from lifting them over the layers above. */
  isolation: isolate;
}
.layer {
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
.empty {
  position: absolute;
  inset: 45% 0 auto;
  text-align: center;
  pointer-events: none;
}
</style>
