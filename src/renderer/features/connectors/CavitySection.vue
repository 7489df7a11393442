<script setup lang="ts">
import { computed } from 'vue';
import { cavityRows, contactText, fittingName, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import { placesOfContact } from '../../../core/harness/connectors/contacts';
import type { Part } from '../../../core/harness/parts/parts';
import { present, unique } from '../../../core/lists';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { vClipboard } from '../../ui/table/clipboard';
import ConnectorLinks from './ConnectorLinks.vue';
import ModularSlots from './ModularSlots.vue';
import PlaceLinks from './PlaceLinks.vue';
import RowButtons from './RowButtons.vue';
import TerminalsButton from './terminals/TerminalsButton.vue';
import WireCell from './WireCell.vue';

const MAX_ROWS = 40;
const props = defineProps<{ part: Part }>();
const document = useDocument();
const all = computed(() => (document.current ? cavityRows(props.part) : []));
/** For a large connector, only the cavities in use are listed. */
const rows = computed(() =>
  (all.value.length > MAX_ROWS ? all.value.filter((row) => row.point) : all.value).slice(0, MAX_ROWS),
);
const cavityCount = computed(() => unique(present(all.value.map((row) => row.cavity))).length);
/** For a part without cavities, such as a terminal, the cavities of other parts that hold it. */
const mountedIn = computed(() =>
  cavityCount.value > 0
    ? []
    : unique(present(all.value.map((row) => row.point)))
        .slice(0, 1)
        .flatMap(placesOfContact)
        .filter(({ part }) => part !== props.part),
);

function note(row: CavityRow): string {
  const { terminal, seal, plugs, isPlugReplaced } = row;
  const fitted = present([terminal === props.part ? undefined : terminal, seal, ...(isPlugReplaced ? [] : plugs)]);
  return [contactText(row), ...fitted.map(fittingName)].filter(Boolean).join(' · ');
}
</script>

<template>
  <section class="stack tight" aria-label="Cavities">
    <div class="row">
      <h3 class="grow">{{ cavityCount > 0 ? `Cavities (${cavityCount})` : 'Contacts' }}</h3>
      <ActionButton class="link" action="showCavities" text="Full table" />
    </div>
    <ConnectorLinks :part="part" />
    <ModularSlots :part="part" />
    <div v-if="mountedIn.length > 0" class="row"><span class="muted">In</span><PlaceLinks :places="mountedIn" /></div>
    <table v-if="rows.length > 0" v-clipboard>
      <thead>
        <tr>
          <th :style="{ width: `${Math.min(Math.max(...rows.map(({ name }) => name.length), 2), 8) + 1.5}ch` }">
            <span class="unseen">Cavity</span>
          </th>
          <th>Wire</th>
          <th>Far end</th>
          <th class="end"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody v-for="(row, i) in rows" :key="i">
        <tr :class="{ first: i === 0 || row.name !== rows[i - 1]!.name || row.holder !== rows[i - 1]!.holder }">
          <th scope="row" :title="row.name">{{ row.name }}</th>
          <td><WireCell :row="row" /></td>
          <td>
            <PlaceLinks v-if="row.farEnds.length > 0" :places="row.farEnds" />
            <span v-else-if="row.wire" class="muted">free end</span>
          </td>
          <td><RowButtons :part="part" :row="row" /></td>
        </tr>
        <tr v-if="note(row)" class="note">
          <td />
          <td colspan="3" class="muted" :title="note(row)">{{ note(row) }}</td>
        </tr>
        <tr v-if="row.otherSides.length > 0" class="note">
          <td />
          <td colspan="3">
            <span class="row"><span class="muted">Other side</span><PlaceLinks :places="row.otherSides" /></span>
          </td>
        </tr>
      </tbody>
    </table>
    <TerminalsButton :part="part" />
    <p v-if="all.length > rows.length" class="muted">{{ all.length - rows.length }} more rows are in the full table.</p>
  </section>
</template>

<style scoped src="./table.css" />
<style scoped>
.end {
  width: 50px;
}
.note {
  font-size: 11px;
}
</style>
