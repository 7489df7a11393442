<script setup lang="ts">
// The edge of a panel that faces the drawing. reka-ui's splitter sets its cursor with an inline style sheet, which the
// content security policy forbids.
import { computed } from 'vue';
import { usePanels, type PanelPlace } from './store';

const props = defineProps<{ place: PanelPlace }>();
const panels = usePanels();

const STEP_PX = 30;
/** `sign` is the direction on the screen in which the panel grows. */
const EDGES = {
  left: { label: 'Width of the left panel', axis: 'clientX', sign: 1, grows: 'ArrowRight', shrinks: 'ArrowLeft' },
  right: { label: 'Width of the right panel', axis: 'clientX', sign: -1, grows: 'ArrowLeft', shrinks: 'ArrowRight' },
  bottom: { label: 'Height of the panel', axis: 'clientY', sign: -1, grows: 'ArrowUp', shrinks: 'ArrowDown' },
} as const;
const edge = computed(() => EDGES[props.place]);
const range = computed(() => panels.rangeOf(props.place));
const size = computed(() => (panels.isFolded(props.place) ? 0 : panels.sizeOf(props.place)));

let grabbed = { at: 0, size: 0, unfoldedSize: 0 };
function grab(event: PointerEvent): void {
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  grabbed = { at: event[edge.value.axis], size: size.value, unfoldedSize: panels.sizeOf(props.place) };
}

/** A drag far below the smallest size folds the panel, which keeps the size that it had before. */
function drag(event: PointerEvent): void {
  if (!(event.target as HTMLElement).hasPointerCapture(event.pointerId)) return;
  const wanted = grabbed.size + edge.value.sign * (event[edge.value.axis] - grabbed.at);
  const folds = wanted < range.value.min / 2;
  panels.resize(props.place, folds ? grabbed.unfoldedSize : wanted);
  panels.fold(props.place, folds);
}

function resize(pixels?: number): void {
  panels.resize(props.place, pixels);
  panels.fold(props.place, false);
}

function onKey(event: KeyboardEvent): void {
  const { grows, shrinks } = edge.value;
  if (event.key === 'Enter') panels.toggle(props.place);
  else if (event.key === grows) resize(size.value ? size.value + STEP_PX : panels.sizeOf(props.place));
  else if (event.key === shrinks && size.value) resize(size.value - STEP_PX);
  else if (event.key === 'Home') resize(range.value.min);
  else if (event.key === 'End') resize(range.value.max);
  else return;
  event.preventDefault();
}
</script>

<template>
  <div
    class="grip"
    role="separator"
    tabindex="0"
    title="Drag to resize, or double-click for the usual size"
    :data-place="place"
    :aria-label="edge.label"
    :aria-orientation="place === 'bottom' ? 'horizontal' : 'vertical'"
    :aria-valuenow="size"
    aria-valuemin="0"
    :aria-valuemax="Math.round(range.max)"
    @pointerdown.left="grab"
    @pointermove="drag"
    @dblclick="resize()"
    @keydown="onKey"
  />
</template>

<style scoped>
.grip {
  position: absolute;
  z-index: 2;
  cursor: ew-resize;
  touch-action: none;
  user-select: none;
}
.grip:hover,
.grip:active {
  background: var(--accent);
  opacity: 0.5;
}
[data-place='left'] {
  inset: 0 auto 0 0;
  width: 5px;
}
[data-place='right'] {
  inset: 0 0 0 auto;
  width: 5px;
}
[data-place='bottom'] {
  inset: -3px 0 auto;
  height: 6px;
  cursor: ns-resize;
}
</style>
