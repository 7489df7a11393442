<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { partOf } from '../../../core/harness/parts/parts';
import { isPresent } from '../../../core/harness/variants/presence';
import { isListedWire, siblingsOf, wiresOf, type Wire } from '../../../core/harness/wires/wires';
import { groupBy, unique } from '../../../core/lists';
import { forEachTask } from '../../../core/task';
import { useMessages } from '../../app/messages';
import { useDeletion } from '../../document/deletion';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { isLarge, runInSlices } from '../../document/slices';
import { useDrawing } from '../../drawing/store';
import type { TableEditor } from '../../ui/table/cell-changes';
import EditableTable from '../../ui/table/EditableTable.vue';
import type { Sorting } from '../../ui/table/sorting';
import { steadyOrder } from '../../ui/table/steady-order';
import WireSwatch from '../../ui/WireSwatch.vue';
import { applyCellEdit } from '../wires/cells/apply-cell-edit';
import { useWireRows } from '../wires/cells/use-wire-rows';
import { valuesOfWire } from '../wires/cells/wire-values';
import { wireColumns } from './columns';
import { changeWiresTask, missingIn } from './edits';

const [document, drawing, selection] = [useDocument(), useDrawing(), useSelection()];
const { hover, isSelected, pick } = useWireRows((wire: Wire) => wire);
const table = ref<{ focus(): void; focusNewRow(): void }>();
const filter = ref('');
const sorting = ref<Sorting>();

const files = computed(() => document.current?.workspace.files ?? []);
/** A wire that gains or loses its part number is written anew, elsewhere in its file. Only its id stays. */
const keyOf = (wire: Wire): string => `${files.value.indexOf(wire.file)} ${wire.id}`;
const inFirstOrder = computed(() => document.workspace && steadyOrder(keyOf));
const rows = computed(() => {
  const wires = document.current?.workspace.files.flatMap(wiresOf).filter(isPresent);
  return wires ? inFirstOrder.value!(wires) : [];
});
const groups = computed(() => wireColumns(document.workspace!));
const columns = computed(() => [...groups.value.editable, ...groups.value.readOnly]);

// Reads every cell once, in slices, so that the first filter or sort of a whole vehicle finds them cached.
watch(
  () => document.workspace,
  (workspace, _before, onCleanup) => {
    const read = (wire: Wire) => wire.exists && columns.value.forEach((column) => column.value(wire));
    if (isLarge(workspace)) onCleanup(runInSlices('ahead', forEachTask(rows.value, read)));
  },
  { immediate: true },
);

/** Only a whole cable can be deleted, so the rows must hold all of its cores. */
function remove(wires: Wire[]): void {
  const chosen = new Set(wires);
  const isWhole = (wire: Wire): boolean => siblingsOf(wire).every((each) => chosen.has(each) || !isListedWire(each));
  const elements = unique(wires.map((wire) => (isWhole(wire) ? partOf(wire)! : wire)));
  if (groupBy(wires, ({ file }) => file).size === 1) useDeletion().ask(elements);
  else useMessages().fail('Nothing was changed', 'delete the wires of one file at a time');
}

const editor = computed((): TableEditor<Wire> => {
  const workspace = document.workspace!;
  const file = drawing.topology?.file ?? workspace.mainFile;
  return {
    editable: groups.value.editable.map(({ key }) => key),
    keyOf,
    apply: (title, changes) => applyCellEdit(title, changes.length, (edit) => changeWiresTask(edit, file!, changes)),
    newRow: file && { placeholder: 'New wire', missingIn: (given) => missingIn({ workspace, files: [file] }, given) },
    remove,
  };
});
</script>

<template>
  <div class="row tools">
    <input
      v-model="filter"
      type="search"
      placeholder="Filter"
      aria-label="Filter the wires"
      @keydown.down.prevent="table?.focus()"
    />
    <button :disabled="!editor.newRow" @click="table?.focusNewRow()">
      <Plus :size="14" aria-hidden="true" />New row
    </button>
    <span class="grow clip muted"
      >Type in a cell, or paste from a spreadsheet. In the last row, Enter adds the wire.</span
    >
  </div>
  <EditableTable
    ref="table"
    v-model:sorting="sorting"
    label="Wires"
    empty="There is no VEC file to add wires to."
    v-bind="{ columns, rows, editor, filter, isSelected }"
    @pick="pick"
    @activate="selection.reveal"
    @hover="hover"
  >
    <template #cell="{ row, column, text }">
      <WireSwatch v-if="column.key === 'colour' && text" :colours="valuesOfWire(document.workspace!, row).colours" />
      {{ text }}
    </template>
  </EditableTable>
</template>

<style scoped>
.tools {
  padding: 4px 8px;
  border-bottom: 1px solid var(--line);
}
</style>
