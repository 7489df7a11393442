<script setup lang="ts">
import { computed } from 'vue';
import { connectorsCoupledTo } from '../../../core/harness/connectors/couplings';
import { modularConnectorsOf } from '../../../core/harness/connectors/inserts';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';

const props = defineProps<{ part: Part }>();
const document = useDocument();
const links = computed(() => {
  const all = document.current && [
    { label: 'Insert of', parts: modularConnectorsOf(props.part) },
    { label: 'Coupled to', parts: connectorsCoupledTo(props.part) },
  ];
  return all?.filter(({ parts }) => parts.length > 0);
});
</script>

<template>
  <div v-for="{ label, parts } in links" :key="label" class="row wrap" role="group" :aria-label="label">
    <span class="muted">{{ label }}</span>
    <ElementLink v-for="each in parts" :key="each.row" :to="each" />
  </div>
</template>
