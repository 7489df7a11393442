<script setup lang="ts">
import { ChevronLeft, ChevronRight, Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, reactive, ref, watch } from 'vue';
import type { Tile } from '../../../core/formboard/export/tiles';
import { boxAt, grown, sizeOf, type FormboardSheet } from '../../../core/formboard/sheet';
import type { Bounds } from '../../../core/geometry/bounds';
import { clamp } from '../../../core/geometry/vector';
import type { Task } from '../../../core/task';
import { counted } from '../../../core/wording';
import { sheetPainter } from './paint';

const PIXELS_PER_MM = 96 / 25.4;
/** How much of the sheet is shown around a collision. */
const AROUND_COLLISION_MM = 100;
const props = defineProps<{ sheet: FormboardSheet; tiles?: Tile[] }>();
const canvas = ref<HTMLCanvasElement>();
/** The sheet's corner on the canvas, and pixels for each millimetre. */
const view = reactive({ x: 0, y: 0, zoom: 1 });
const painter = computed(() => sheetPainter(props.sheet, repaint));
const isPainting = ref(true);
/** The number of the collision that was last gone to. */
const visited = ref<number>();
let frame = 0;

function repaint(): void {
  // A picture may finish loading after the dialog has closed.
  if (!canvas.value) return;
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    const { clientWidth, clientHeight } = canvas.value!;
    const [ratio, { x, y, zoom }] = [devicePixelRatio, view];
    Object.assign(canvas.value!, { width: clientWidth * ratio, height: clientHeight * ratio });
    const context = canvas.value!.getContext('2d')!;
    context.setTransform(zoom * ratio, 0, 0, zoom * ratio, x * ratio, y * ratio);
    const shown = boxAt([-x / zoom, -y / zoom], { width: clientWidth / zoom, height: clientHeight / zoom });
    advance(painter.value(context, shown, zoom, props.tiles ?? []));
  });
}
function advance(task: Task): void {
  isPainting.value = !task.next().done;
  if (isPainting.value) frame = requestAnimationFrame(() => advance(task));
}
function show(box: Bounds): void {
  const [{ clientWidth, clientHeight }, { width, height }] = [canvas.value!, sizeOf(box)];
  const zoom = 0.96 * Math.min(clientWidth / width, clientHeight / height) || 1;
  Object.assign(view, {
    zoom,
    x: (clientWidth - zoom * (box.left + box.right)) / 2,
    y: (clientHeight - zoom * (box.top + box.bottom)) / 2,
  });
  repaint();
}
function fit(): void {
  visited.value = undefined;
  show(boxAt([0, 0], props.sheet));
}
function goToCollision(step: 1 | -1): void {
  const { collisions } = props.sheet;
  visited.value = ((visited.value ?? (step > 0 ? -1 : 0)) + step + collisions.length) % collisions.length;
  show(grown(collisions[visited.value]!.box, AROUND_COLLISION_MM));
}
const collisionText = computed(() => {
  const [{ collisions }, i] = [props.sheet, visited.value];
  return i === undefined
    ? counted(collisions.length, 'collision')
    : `${i + 1} of ${collisions.length}: ${collisions[i]?.text}`;
});
function zoomBy(factor: number, x = canvas.value!.clientWidth / 2, y = canvas.value!.clientHeight / 2): void {
  const by = clamp(view.zoom * factor, 0.005, 30) / view.zoom;
  Object.assign(view, { zoom: view.zoom * by, x: x - (x - view.x) * by, y: y - (y - view.y) * by });
}
const pan = (dx: number, dy: number) => Object.assign(view, { x: view.x + dx, y: view.y + dy });

let grip: PointerEvent | undefined;
function grab(event: PointerEvent): void {
  canvas.value!.setPointerCapture((grip = event).pointerId);
}
function drag(event: PointerEvent): void {
  if (!grip || !canvas.value!.hasPointerCapture(event.pointerId)) return;
  pan(event.clientX - grip.clientX, event.clientY - grip.clientY);
  grip = event;
}
const KEYS: Record<string, () => unknown> = {
  ArrowLeft: () => pan(80, 0),
  ArrowRight: () => pan(-80, 0),
  ArrowUp: () => pan(0, 80),
  ArrowDown: () => pan(0, -80),
  '+': () => zoomBy(1.5),
  '-': () => zoomBy(1 / 1.5),
  f: fit,
};

const resizes = new ResizeObserver(fit);
onMounted(() => resizes.observe(canvas.value!));
onBeforeUnmount(() => {
  resizes.disconnect();
  cancelAnimationFrame(frame);
});
watch(() => props.sheet, fit);
watch([view, () => props.tiles], repaint);
</script>

<template>
  <canvas
    ref="canvas"
    role="application"
    aria-label="Formboard preview"
    :aria-busy="isPainting"
    tabindex="0"
    @wheel.prevent="zoomBy(Math.exp(-$event.deltaY / 400), $event.offsetX, $event.offsetY)"
    @pointerdown="grab"
    @pointermove="drag"
    @keydown="KEYS[$event.key]?.()"
  />
  <div v-if="sheet.collisions.length > 0" class="row collisions" role="group" aria-label="Collisions">
    <button aria-label="Previous collision" title="Previous collision" @click="goToCollision(-1)">
      <ChevronLeft :size="14" />
    </button>
    <button aria-label="Next collision" title="Next collision" @click="goToCollision(1)">
      <ChevronRight :size="14" />
    </button>
    <span aria-live="polite">{{ collisionText }}</span>
  </div>
  <div class="row zoom">
    <button aria-label="Zoom out" title="Zoom out (-)" @click="zoomBy(1 / 1.5)"><ZoomOut :size="14" /></button>
    <button title="Show at full size" @click="zoomBy(PIXELS_PER_MM / view.zoom)">
      {{ Math.round((100 * view.zoom) / PIXELS_PER_MM) }}%
    </button>
    <button aria-label="Zoom in" title="Zoom in (+)" @click="zoomBy(1.5)"><ZoomIn :size="14" /></button>
    <button aria-label="Fit the sheet" title="Fit the sheet (F)" @click="fit"><Maximize :size="14" /></button>
  </div>
</template>

<style scoped>
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
}
.collisions {
  position: absolute;
  top: 8px;
  left: 8px;
  gap: 3px;
  max-width: calc(100% - 200px);
  padding-right: 8px;
  border-radius: 4px;
  background: var(--panel);
}
.collisions span {
  margin-left: 4px;
}
.zoom {
  position: absolute;
  top: 8px;
  right: 8px;
  gap: 3px;
}
</style>
