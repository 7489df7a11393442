<script setup lang="ts">
import { computed } from 'vue';
import type { Scene } from '../../core/drawing/scene';
import ChangeKey from '../features/compare/ChangeKey.vue';

const props = defineProps<{ scene: Scene }>();

const entries = computed(() => {
  const { symbols, sleeves, bundles } = props.scene;
  const kinds = new Set(
    [...symbols.filter((symbol) => !symbol.isImplied), ...sleeves].map((each) => each.kind as string),
  );
  const has = (...wanted: string[]): boolean => wanted.some((kind) => kinds.has(kind));
  return [
    { label: 'Connector', ink: 'connector', shown: has('connector', 'component', 'terminal') },
    {
      label: 'Connector not placed; its wires end here',
      ink: 'connector',
      isHollow: true,
      shown: symbols.some((symbol) => symbol.isImplied),
    },
    { label: 'Left side', ink: 'left', shown: has('orientedSplice') },
    { label: 'Right side', ink: 'right', shown: has('orientedSplice') },
    { label: 'Splice, no sides', ink: 'splice', shown: has('endSplice', 'inlineSplice') },
    { label: 'Fixing', ink: 'fixing', shown: has('fixing') },
    { label: 'Grommet', ink: 'grommet', shown: has('grommet') },
    { label: 'Channel', ink: 'channel', shown: has('channel') },
    { label: 'Tape', ink: 'tape', shown: has('tape') },
    { label: has('protection') ? 'Protection' : 'Tube', ink: 'tube', shown: has('tube', 'protection') },
    { label: 'Not to scale', ink: 'muted', shown: bundles.some((bundle) => bundle.isMakeshift) },
  ].filter((entry) => entry.shown);
});
</script>

<template>
  <ul class="legend" aria-label="Legend">
    <ChangeKey />
    <li v-for="{ label, ink, isHollow } in entries" :key="label">
      <i :style="{ borderColor: `var(--${ink})`, background: isHollow ? 'none' : `var(--${ink})` }" />{{ label }}
    </li>
  </ul>
</template>

<style scoped>
.legend {
  position: absolute;
  bottom: 0;
  left: 0;
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  margin: 0;
  padding: 4px 10px;
  background: var(--paper);
  color: var(--muted);
  font-size: 11px;
  list-style: none;
  pointer-events: none;
}
i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 4px;
  border: 1.5px solid;
  border-radius: 2px;
}
</style>
