<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue';
import { sleeveInkOf } from '../../../core/drawing/inks';
import type { Packing } from '../../../core/geometry/packing';
import type { BundleLayer } from '../../../core/harness/bundles/protection-layers';
import { strandDiscs, type Strand } from '../../../core/harness/bundles/strands';
import { kindOf } from '../../../core/harness/parts/parts';
import type { Vec } from '../../../core/model/vec';
import { counted, mm } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import CrossSection from '../wires/CrossSection.vue';
import { diameterText, elementOf } from './strand-labels';

/** `packing` has a circle for each strand; `layers` go from the wires outwards. */
const props = defineProps<{ strands: Strand[]; packing: Packing; layers: BundleLayer[]; reservedMm?: number }>();
const [document, selection] = [useDocument(), useSelection()];

const wires = computed(() =>
  props.strands.map((strand) => ({
    element: elementOf(strand.cable),
    name: strand.cable.name,
    size: diameterText(strand.diameterMm, strand.isEstimated),
    discs: strandDiscs(document.current!.workspace, strand),
  })),
);
const rings = computed(() =>
  props.layers.map(({ part, placement, innerMm, outerMm }) => {
    const colour = `var(--${sleeveInkOf(part && kindOf(part))})`;
    return { element: part ?? placement, colour, innerMm, outerMm };
  }),
);
/**
 * Half the figure's height in mm. The reserved diameter counts only up to a limit, or the wires would be too small to
 * see.
 */
const halfHeightMm = computed(() => {
  const own = Math.max(props.packing.diameter, props.layers.at(-1)?.outerMm ?? 0);
  return 0.53 * Math.max(own, Math.min(props.reservedMm ?? 0, 2.5 * own));
});
const scaleBarMm = computed(() => {
  const decade = 10 ** Math.floor(Math.log10(halfHeightMm.value / 2));
  return [5, 2, 1].map((step) => step * decade).find((length) => length <= halfHeightMm.value / 2) ?? decade;
});

let isHovering = false;
function hover(element: Vec<unknown> | undefined): void {
  isHovering = !!element;
  selection.hover(element);
}
// A wire that is removed while the pointer is over it gets no leave event.
onBeforeUnmount(() => isHovering && hover(undefined));
</script>

<template>
  <div class="figure">
    <svg
      role="img"
      :aria-label="`Cross-section of ${counted(strands.length, 'wire')}`"
      :viewBox="`${-halfHeightMm} ${-halfHeightMm} ${2 * halfHeightMm} ${2 * halfHeightMm}`"
    >
      <g
        v-for="({ element, colour, innerMm, outerMm }, i) in rings"
        :key="i"
        class="pickable"
        @click="selection.select(element)"
      >
        <title>{{ element.name }}</title>
        <circle :r="(innerMm + outerMm) / 4" fill="none" :stroke="colour" :stroke-width="(outerMm - innerMm) / 2" />
        <circle :r="outerMm / 2" class="thin" />
        <circle :r="innerMm / 2" class="thin" />
      </g>
      <g
        v-for="({ element, name, size, discs }, i) in wires"
        :key="i"
        class="pickable"
        :data-wire="name"
        :transform="`translate(${packing.circles[i]!.x} ${packing.circles[i]!.y})`"
        @click="selection.select(element)"
        @pointerenter="hover(element)"
        @pointerleave="hover(undefined)"
      >
        <title>{{ name }}, {{ size }}</title>
        <CrossSection :discs="discs" />
      </g>
      <template v-for="({ x, y, d }, i) in packing.circles" :key="i">
        <circle v-if="wires[i]!.element === selection.hovered" :cx="x" :cy="y" :r="d / 2" class="thin hovered" />
      </template>
      <template v-for="({ boreMm, fill }, i) in layers" :key="i">
        <circle v-if="boreMm && fill! > 1" :r="boreMm / 2" class="thin dashed bore">
          <title>The bore of the tube</title>
        </circle>
      </template>
      <circle v-if="reservedMm && reservedMm < 2 * halfHeightMm" :r="reservedMm / 2" class="thin dashed" />
    </svg>
    <span class="scale muted" :style="{ '--share': scaleBarMm / (2 * halfHeightMm) }">{{ mm(scaleBarMm, 3) }}</span>
    <span v-if="reservedMm && reservedMm < 2 * halfHeightMm" class="key muted">Reserved</span>
  </div>
</template>

<style scoped>
.figure {
  --height: 200px;
  position: relative;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--paper);
}
svg {
  display: block;
  width: 100%;
  height: var(--height);
}
.pickable {
  cursor: pointer;
}
.thin {
  fill: none;
  stroke: var(--muted);
  stroke-width: 0.6;
  vector-effect: non-scaling-stroke;
  pointer-events: none;
}
.dashed {
  stroke: var(--accent);
  stroke-width: 1.2;
  stroke-dasharray: 5 3;
}
.bore {
  stroke: var(--error);
}
.hovered {
  stroke: var(--route);
  stroke-width: 2.5;
}
.scale,
.key {
  position: absolute;
  bottom: 5px;
  font-size: 11px;
  white-space: nowrap;
}
.scale {
  left: 6px;
  width: calc(var(--height) * var(--share));
  border-bottom: 2px solid;
}
.key {
  right: 6px;
  border-bottom: 1.5px dashed var(--accent);
}
</style>
