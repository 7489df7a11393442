<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { hasContacts } from '../../../core/harness/connectors/cavity-rows';
import { withInserts } from '../../../core/harness/connectors/inserts';
import { partOf, partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { partsAt, wireEndsOf } from '../../../core/harness/wires/wires';
import { ofClass } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import ElementLink from '../../ui/ElementLink.vue';
import CavityTable from './CavityTable.vue';
import ConnectorLinks from './ConnectorLinks.vue';
import ModularSlots from './ModularSlots.vue';
import TerminalsButton from './terminals/TerminalsButton.vue';

const [document, selection] = [useDocument(), useSelection()];
const lastShown = shallowRef<Part>();
const part = computed(() =>
  lastShown.value?.exists && document.current?.workspace.files.includes(lastShown.value.file)
    ? lastShown.value
    : undefined,
);

// Selecting a part with contacts shows its table. Selecting a wire shows the table of its connector, unless the wire is
// already in the table. Any other selection leaves the table as it is.
watch(
  () => selection.elements,
  (elements, before) => {
    if (elements.length === before?.length && elements.every((each, i) => each === before[i])) return;
    const selectedPart = partOf(elements.at(-1));
    const holders = ofClass(elements, 'WireElementReference')
      .flatMap(wireEndsOf)
      .flatMap((end) => partsAt(end).slice(0, 1));
    const isShown = !!part.value && withInserts(part.value).some((each) => holders.includes(each));
    if (selectedPart && hasContacts(selectedPart)) lastShown.value = selectedPart;
    else if (holders[0] && !isShown) lastShown.value = holders[0];
  },
  { immediate: true },
);
</script>

<template>
  <template v-if="part">
    <div class="row wrap head">
      <span class="row"
        ><ElementLink :to="part" /><span class="muted">{{ partVersionOf(part)?.text('PartNumber') }}</span></span
      >
      <ConnectorLinks :part="part" />
      <ModularSlots :key="part.row" :part="part" />
      <TerminalsButton :part="part" />
    </div>
    <CavityTable :key="part.row" :part="part" />
  </template>
  <p v-else class="head muted">Select a connector, a ring terminal, a splice or a wire.</p>
</template>

<style scoped>
.head {
  gap: 4px 20px;
  padding: 4px 10px;
}
</style>
