<script setup lang="ts">
import type { Disc } from '../../../core/harness/wires/cross-section';
import type { BuildNode } from '../../../core/harness/wires/wire-build';

/** Draws a wire as a group in an SVG whose unit is the millimetre. */
defineProps<{ discs: Disc[]; chosen?: BuildNode }>();
defineEmits<{ pick: [node: BuildNode] }>();

function outline({ x, y, d, height, shape }: Disc, inset = 0) {
  const [w, h] = [d - 2 * inset, height - 2 * inset];
  const ry = shape === 'rectangular' ? h / 10 : h / 2;
  return { x: x - w / 2, y: y - h / 2, width: w, height: h, rx: shape === 'elliptical' ? w / 2 : ry, ry };
}

/**
 * Draws `count` dashes along the rim of a disc. Each fills `share` of its interval, and `turn` shifts them by a
 * fraction of an interval.
 */
function rimDashes(disc: Disc, depth: number, count: number, share: number, turn = 0) {
  return {
    ...outline(disc, depth / 2),
    'stroke-width': depth,
    pathLength: count * 100,
    'stroke-dasharray': `${share * 100} ${100 - share * 100}`,
    'stroke-dashoffset': turn * 100,
  };
}
</script>

<template>
  <g>
    <g v-for="(disc, i) in discs" :key="i" :data-element="disc.node.name" @click="$emit('pick', disc.node)">
      <rect v-bind="outline(disc)" :fill="disc.css" :class="['disc', disc.material]" />
      <rect
        v-for="(stripe, s) in disc.stripes"
        :key="s"
        v-bind="rimDashes(disc, disc.height * 0.3, 2, 0.25, s / 2)"
        :stroke="stripe"
        fill="none"
      />
      <rect v-if="disc.material === 'braid'" v-bind="rimDashes(disc, disc.height * 0.2, 28, 0.4)" class="weave" />
    </g>
    <template v-for="(disc, i) in discs" :key="i">
      <rect v-if="disc.node === chosen && discs[i - 1]?.node !== chosen" v-bind="outline(disc)" class="chosen" />
    </template>
  </g>
</template>

<style scoped>
.disc,
.chosen {
  stroke: var(--muted);
  stroke-width: 0.7;
  vector-effect: non-scaling-stroke;
}
/* The contents of a layer do not fill it, and the gaps must not look like the layer's own material. */
.none {
  fill: var(--raised);
  stroke-dasharray: 3 2;
}
.weave {
  fill: none;
  stroke: #5f666d;
}
.chosen {
  fill: none;
  stroke: var(--route);
  stroke-width: 2;
  pointer-events: none;
}
</style>
