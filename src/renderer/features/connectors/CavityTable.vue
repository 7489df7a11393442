<script setup lang="ts">
import { computed } from 'vue';
import { cavityRows, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';
import type { TableEditor } from '../../ui/table/cell-changes';
import EditableTable from '../../ui/table/EditableTable.vue';
import WireSwatch from '../../ui/WireSwatch.vue';
import { applyCellEdit } from '../wires/cells/apply-cell-edit';
import { useWireRows } from '../wires/cells/use-wire-rows';
import { valuesOfWire } from '../wires/cells/wire-values';
import { cavityColumns, EDITABLE_COLUMNS } from './cavity-columns';
import { changeCavitiesTask } from './cavity-edits';
import PlaceLinks from './PlaceLinks.vue';
import RowButtons from './RowButtons.vue';
import WireCell from './WireCell.vue';

const props = defineProps<{ part: Part }>();
const document = useDocument();
const { hover, isSelected, pick } = useWireRows((row: CavityRow) => row.wire);
const rows = computed(() => (document.current ? cavityRows(props.part) : []));
const columns = computed(() => cavityColumns(document.workspace!, props.part, rows.value));
const editor: TableEditor<CavityRow> = {
  editable: EDITABLE_COLUMNS,
  keyOf: ({ holder, name }) => `${holder.id} ${name}`,
  apply: (title, changes) =>
    applyCellEdit(title, changes.length, (edit) => changeCavitiesTask(edit, props.part, changes)),
};
</script>

<template>
  <EditableTable
    :label="`Cavities of ${part.name}`"
    empty="The part has no cavities."
    v-bind="{ columns, rows, editor, isSelected }"
    @pick="pick"
    @hover="hover"
  >
    <template #cell="{ row, column: { key }, text }">
      <WireCell v-if="key === 'name' && !row.wire" :row="row" />
      <span v-else-if="key === 'farEnd' && row.wire && !text" class="muted">free end</span>
      <PlaceLinks v-else-if="key === 'otherSide'" :places="row.otherSides" />
      <RowButtons v-else-if="key === 'actions'" :part="part" :row="row" />
      <span
        v-else-if="key === 'plug' && row.isPlugReplaced"
        class="muted"
        :title="`${text} is fitted only without the contact`"
        >({{ text }})</span
      >
      <template v-else>
        <WireSwatch v-if="key === 'colour' && text" :colours="valuesOfWire(document.workspace!, row.wire!).colours" />
        {{ text }}
      </template>
    </template>
  </EditableTable>
</template>
