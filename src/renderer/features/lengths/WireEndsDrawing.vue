<script setup lang="ts">
import { computed } from 'vue';
import { drawEnds } from '../../../core/drawing/wire-ends';
import type { CableEnds } from '../../../core/harness/lengths/cable-ends';

const props = defineProps<{ ends: CableEnds }>();
const drawing = computed(() => drawEnds(props.ends));
</script>

<template>
  <svg :viewBox="`0 0 ${drawing.width} ${drawing.height}`" role="img" aria-label="Both ends, lengthwise">
    <path v-for="x in drawing.edges" :key="x" class="edge" :d="`M${x} 2V${drawing.height - 2}`" />
    <template v-for="({ x, y, width, height, css, stripes }, i) in drawing.bands" :key="i">
      <rect v-if="css" class="band" :x="x" :y="y" :width="width" :height="height" :fill="css" />
      <path v-else class="group" :d="`M${x} ${y + height / 2}h${width}`" />
      <rect
        v-for="(stripe, j) in stripes"
        :key="j"
        :x="x"
        :y="y + (height * (2 * j + 1)) / (2 * stripes.length + 1)"
        :width="width"
        :height="height / (2 * stripes.length + 1)"
        :fill="stripe"
      />
    </template>
    <g v-for="({ from, to, y, text, textX, anchor }, i) in drawing.measures" :key="i" class="dimension">
      <path :d="`M${from} ${y - 2}v6m0 -4H${to}m0 -2v6`" />
      <text :x="textX" :y="y - 2.5" :text-anchor="anchor">{{ text }}</text>
    </g>
    <text v-for="({ y, text }, i) in drawing.names" :key="i" class="name" :x="drawing.width / 2" :y="y">
      {{ text }}
    </text>
    <path v-for="({ x, y, position }, i) in drawing.taps" :key="i" class="tap" :d="`M${x - 5} ${y - 6}h10l-5 13z`">
      <title>Contact at {{ position }}</title>
    </path>
  </svg>
</template>

<style scoped>
svg {
  width: 100%;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--paper);
  font-size: 10px;
}
.band {
  stroke: var(--muted);
  stroke-width: 0.5;
}
.edge,
.group {
  stroke: var(--muted);
  stroke-dasharray: 4 2;
  stroke-width: 0.6;
}
.dimension path {
  fill: none;
  stroke: var(--text);
  stroke-width: 0.7;
}
.dimension text {
  fill: var(--text);
}
.name {
  fill: var(--muted);
  font-size: 9px;
  text-anchor: middle;
}
.tap {
  fill: var(--accent);
  stroke: var(--paper);
}
</style>
