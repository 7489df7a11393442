<script setup lang="ts">
import { computed } from 'vue';
import type { CavityRow } from '../../../core/harness/connectors/cavity-rows';
import { wireFacts } from '../../../core/harness/wires/wire-facts';
import { useDocument } from '../../document/document';
import { nameOf } from '../../ui/element-labels';
import ElementLink from '../../ui/ElementLink.vue';
import WireSwatch from '../../ui/WireSwatch.vue';

const props = defineProps<{ row: CavityRow }>();
const document = useDocument();
const facts = computed(
  () => props.row.wire && document.current && wireFacts(document.current.workspace, props.row.wire),
);
</script>

<template>
  <span v-if="row.wire && facts" class="row wire">
    <WireSwatch :colours="facts.colours" />
    <ElementLink :to="row.wire" :title="nameOf(row.wire)" />
  </span>
  <span v-else-if="!row.point" class="muted">{{
    row.plugs.length > 0 ? 'plugged' : row.pins.length > 0 ? 'no wire' : 'empty'
  }}</span>
</template>

<style scoped>
.wire > button.link,
.wire > button.link:hover:enabled {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
