<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref } from 'vue';
import { cavityRows, contactText, fittingName, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import PlaceLinks from './PlaceLinks.vue';
import RowButtons from './RowButtons.vue';
import WireCell from './WireCell.vue';

const ROW_HEIGHT = 24;
const props = defineProps<{ part: Part }>();
const [document, selection] = [useDocument(), useSelection()];
const rows = computed(() => (document.current ? cavityRows(props.part) : []));
const selected = computed(() => new Set(selection.elements));

const nameOrEmpty = (part: Part | undefined): string => (part ? fittingName(part) : '');
const plugText = ({ plugs, isPlugReplaced }: CavityRow): string =>
  isPlugReplaced ? `(${plugs.map(fittingName).join(', ')})` : plugs.map(fittingName).join(', ');
/** A standard column is shown for any part with cavities. The others are shown only if some row has a value. */
const COLUMNS: [title: string, text: (row: CavityRow) => string, isStandard?: boolean][] = [
  ['Terminal', (row) => nameOrEmpty(row.terminal), true],
  ['Seal', (row) => nameOrEmpty(row.seal), true],
  ['Plug', plugText, true],
  ['Contact', contactText],
  ['Pins', (row) => row.pins.join(', ')],
  ['Outlet', (row) => row.outlets.join(', ')],
  ['Insert', (row) => (row.holder === props.part ? '' : row.holder.name)],
];
const columns = computed(() =>
  COLUMNS.filter(([, text, isStandard]) => rows.value.some((row) => (isStandard && row.cavity) ?? text(row))),
);
const hasOtherSide = computed(() => rows.value.some((row) => row.otherSides.length > 0));

const scroller = ref<HTMLElement | null>(null);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.value.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 15,
  })),
);
const visible = computed(() =>
  virtualizer.value.getVirtualItems().flatMap(({ index }) => {
    const [row, above] = [rows.value[index], rows.value[index - 1]];
    return row ? { index, row, isFirst: row.name !== above?.name || row.holder !== above.holder } : [];
  }),
);
const padding = computed(() => ({
  paddingTop: `${(visible.value[0]?.index ?? 0) * ROW_HEIGHT}px`,
  height: `${(rows.value.length + 1) * ROW_HEIGHT}px`,
}));
</script>

<template>
  <div ref="scroller" class="scroller">
    <div :style="padding">
      <table :aria-label="`Cavities of ${part.name}`" :aria-rowcount="rows.length + 1">
        <thead>
          <tr>
            <th class="number">Cavity</th>
            <th class="wires">Wire</th>
            <th v-for="[title] in columns" :key="title" :class="{ place: title === 'Contact' }">{{ title }}</th>
            <th class="place">Far end</th>
            <th v-if="hasOtherSide" class="place">Other side</th>
            <th class="end"><span class="unseen">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ index, row, isFirst } in visible"
            :key="index"
            :aria-rowindex="index + 2"
            :class="{ first: isFirst, selected: row.wire && selected.has(row.wire) }"
          >
            <th scope="row" :title="row.name">{{ row.name }}</th>
            <td><WireCell :row="row" shows-area /></td>
            <td
              v-for="[title, text] in columns"
              :key="title"
              :class="{ muted: title === 'Plug' && row.isPlugReplaced }"
              :title="text(row) + (title === 'Plug' && row.isPlugReplaced ? ' is fitted only without the contact' : '')"
            >
              {{ text(row) }}
            </td>
            <td>
              <PlaceLinks v-if="row.farEnds.length > 0" :places="row.farEnds" />
              <span v-else-if="row.wire" class="muted">free end</span>
            </td>
            <td v-if="hasOtherSide"><PlaceLinks :places="row.otherSides" /></td>
            <td><RowButtons :part="part" :row="row" /></td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped src="./table.css" />
<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: auto;
}
table {
  min-width: 700px;
}
tr {
  height: 24px;
}
tr > :first-child {
  padding-left: 10px;
}
td:nth-child(2) {
  padding-right: 14px;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--panel);
}
tbody tr:hover {
  background: var(--hover);
}
tbody tr.selected {
  background: var(--chosen);
}
.number {
  width: 66px;
}
.wires {
  width: 17%;
}
.place {
  width: 13%;
}
.end {
  width: 54px;
}
</style>
