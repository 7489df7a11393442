<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { partInkOf } from '../../../core/drawing/inks';
import type { Part } from '../../../core/harness/parts/parts';
import { wireEndsIn } from '../../../core/harness/wires/wires';
import { counted } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useLongEdit } from '../../document/long-edit';
import { useDrawTool } from '../../drawing/tools/draw';
import { useTool } from '../../drawing/tools/shared/store';
import { useWindowEvent } from '../../ui/use-window-event';
import { useTerminalChoice } from '../connectors/terminals/terminal-choice';
import { isSplice, useTray } from './store';

/** The Parts tab lists them all, and can be filtered. */
const MAX_SHOWN = 200;
const [pen, tool, tray] = [useDrawTool(), useTool(), useTray()];
const shown = computed(() => tray.waiting.slice(0, MAX_SHOWN));

const hint = computed(() => {
  const { inHand, waiting } = tray;
  if (waiting.length === 0) return 'All connectors and splices are placed.';
  if (tool.tool === 'draw')
    return inHand && pen.start
      ? `Space puts ${inHand.name} at the end of the line, or click another. Then draw on from the last junction.`
      : 'Click where a branch starts. Then type each length, and press Space for a connector.';
  if (!inHand) return 'Click or drag a part to place it. Press B to draw, and place connectors as you go.';
  return isSplice(inHand)
    ? `Click where ${inHand.name} goes, and press Enter.`
    : `Click where ${inHand.name} goes. The next part follows.`;
});

/** The drawing keeps the focus, so that the user can type on. */
function press(part: Part, event: PointerEvent): void {
  if (event.button !== 0) return;
  tray.choose(part);
  tool.isCarrying = tool.tool === 'part' || tool.tool === 'splice';
}

function placeOnSpace({ key, target, repeat }: KeyboardEvent): void {
  const isInDrawing = (target as HTMLElement).matches('[role=application], body');
  const isDrawing = !!pen.start && !tool.typed && !useLongEdit().running;
  if (key === ' ' && !repeat && isInDrawing && isDrawing && tray.inHand) tray.choose(tray.inHand);
}
useWindowEvent('keydown', placeOnSpace);

const parts = ref<HTMLElement>();
watch(
  () => tray.inHand,
  () => parts.value?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <section v-if="tray.isOpen" class="tray" aria-label="Tray">
    <div class="row">
      <h3>Tray</h3>
      <div v-if="shown.length > 0" ref="parts" class="row grow parts" @wheel="parts!.scrollLeft += $event.deltaY">
        <button
          v-for="part in shown"
          :key="part.id"
          :aria-pressed="part === tray.inHand"
          :title="counted(wireEndsIn(part).length, 'wire')"
          @pointerdown="press(part, $event)"
          @mousedown.prevent
          @click="$event.detail === 0 && tray.choose(part)"
        >
          <span class="dot" :style="{ background: `var(--${partInkOf(isSplice(part) ? 'splice' : 'connector')})` }" />
          {{ part.name }}
        </button>
        <span v-if="tray.waiting.length > shown.length" class="muted">
          and {{ tray.waiting.length - shown.length }} more in the Parts tab
        </span>
      </div>
      <div v-else class="row grow">
        <ActionButton v-if="tray.wireCounts.routed < tray.wireCounts.all" action="routeMissing" text="Route the rest" />
        <button title="For all connectors" @click="useTerminalChoice().open([])">Choose terminals…</button>
      </div>
      <span class="count" role="status" aria-label="Routed wires">
        {{ tray.wireCounts.routed }} of {{ counted(tray.wireCounts.all, 'wire') }} routed
      </span>
      <button class="quiet" aria-label="Close the tray" title="Close the tray" @click="tray.isOpen = false">
        <X :size="16" />
      </button>
    </div>
    <p class="muted clip" :title="hint">{{ hint }}</p>
  </section>
</template>

<style scoped>
/* Its height is fixed, so that the drawing does not shift under the pointer. */
.tray {
  flex: none;
  padding: 0 4px 3px 10px;
  border-bottom: 1px solid var(--line);
}
.tray > .row {
  height: 36px;
}
p {
  height: 19px;
  padding-top: 2px;
  font-size: 12px;
}
.parts {
  gap: 4px;
  align-items: start;
  height: 36px;
  padding-top: 4px;
  overflow: auto hidden;
  white-space: nowrap;
}
.parts::-webkit-scrollbar {
  height: 4px;
}
.parts::-webkit-scrollbar-thumb {
  border: 0;
}
.parts button {
  flex: none;
  padding: 0 8px;
  cursor: grab;
}
.dot {
  width: 9px;
  height: 9px;
  border-radius: 3px;
}
.count {
  white-space: nowrap;
}
</style>
