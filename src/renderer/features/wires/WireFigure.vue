<script setup lang="ts">
import { computed } from 'vue';
import { discsOf } from '../../../core/harness/wires/cross-section';
import type { BuildNode } from '../../../core/harness/wires/wire-build';
import CrossSection from './CrossSection.vue';
import { sizeText } from './element-words';

/** A wire's cross-section over a dimension line of its width. */
const props = defineProps<{ build: BuildNode; chosen?: BuildNode; heightPx: number }>();
defineEmits<{ pick: [node: BuildNode] }>();

const WIDTH_PX = 270;
const figure = computed(() => {
  const discs = discsOf(props.build);
  const [outer] = discs;
  if (!outer) return undefined;
  const { d: width, height } = outer;
  const scale = Math.min((WIDTH_PX - 10) / width, (props.heightPx - 30) / height);
  const [half, middle] = [(width * scale) / 2, (height * scale) / 2 + 3];
  return { discs, scale, half, middle, line: 2 * middle + 5 };
});
</script>

<template>
  <svg
    v-if="figure"
    :viewBox="`${-WIDTH_PX / 2} 0 ${WIDTH_PX} ${figure.line + 18}`"
    :height="figure.line + 18"
    role="img"
    :aria-label="`Cross-section, ${sizeText(build)}`"
  >
    <CrossSection
      :discs="figure.discs"
      :chosen="chosen"
      :transform="`translate(0 ${figure.middle}) scale(${figure.scale})`"
      @pick="$emit('pick', $event)"
    />
    <path :d="`M${-figure.half} ${figure.line - 4}v8m0-4H${figure.half}m0-4v8`" />
    <text :y="figure.line + 15">{{ sizeText(build) }}</text>
  </svg>
  <p v-else class="muted">The file gives neither a diameter nor an area, so there is no cross-section to draw.</p>
</template>

<style scoped>
svg {
  width: 100%;
}
path {
  fill: none;
  stroke: var(--muted);
}
text {
  fill: var(--text);
  text-anchor: middle;
}
</style>
