<script setup lang="ts">
import { computed } from 'vue';
import { legendOf } from '../../core/colours';
import { inksIn } from '../../core/drawing/inks';
import type { Scene } from '../../core/drawing/scene';
import ChangeKey from '../features/compare/ChangeKey.vue';

const props = defineProps<{ scene: Scene }>();

const entries = computed(() => legendOf(inksIn(props.scene)));
const hasDerivedSides = computed(() => props.scene.symbols.some((symbol) => symbol.hasDerivedSides));
</script>

<template>
  <ul class="legend" aria-label="Legend">
    <ChangeKey />
    <li v-for="{ label, ink } in entries" :key="ink">
      <i v-if="ink === 'implied'" class="hollow" />
      <i v-else :style="{ background: `var(--${ink})` }" />{{ label }}
    </li>
    <li v-if="hasDerivedSides"><span aria-hidden="true">▷◁&nbsp;</span>Sides derived from routes</li>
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
  border-radius: 2px;
}
.hollow {
  border: 1.5px solid var(--connector);
}
</style>
