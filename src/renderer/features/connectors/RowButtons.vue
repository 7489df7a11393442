<script setup lang="ts">
import { Pencil, Zap } from '@lucide/vue';
import { computed } from 'vue';
import type { CavityRow } from '../../../core/harness/connectors/cavity-rows';
import { kindOf, type Part } from '../../../core/harness/parts/parts';
import { nameOf } from '../../ui/element-labels';
import { useCavities } from './store';
import { useTrace } from './trace';

const props = defineProps<{ part: Part; row: CavityRow }>();
const [cavities, trace] = [useCavities(), useTrace()];
const label = computed(() => {
  const { name, wire } = props.row;
  return [name && `cavity ${name}`, wire && nameOf(wire)].filter(Boolean).join(', ') || 'contact';
});
const isEditable = computed(
  () => props.row.cavity ?? (kindOf(props.part) === 'terminal' && !props.row.point?.child('CavityMounting')),
);
</script>

<template>
  <span class="buttons">
    <button v-if="row.wire" class="quiet" :aria-label="`Trace ${label}`" title="Trace" @click="trace.from(row.point!)">
      <Zap :size="14" />
    </button>
    <button
      v-if="isEditable"
      class="quiet"
      :aria-label="`Change ${label}`"
      title="Change"
      @click="cavities.editing = { part, row }"
    >
      <Pencil :size="14" />
    </button>
  </span>
</template>

<style scoped>
.buttons {
  display: flex;
  justify-content: end;
}
.buttons > button.quiet {
  min-height: 22px;
  padding: 0 4px;
  color: var(--muted);
}
</style>
