<script setup lang="ts">
// What becomes of each row of the list, and of the wires that it lacks.
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import type { RowNote, WireListDifferences } from '../../../core/commands/wire-list/differences';
import type { LeftRow, WireListReading } from '../../../core/wire-list';
import { asSentence } from '../../app/messages';
import DataTable from '../../ui/table/DataTable.vue';
import VirtualList from '../../ui/VirtualList.vue';
import { CHANGE_COLUMNS, MISSING_COLUMNS, wireColumnsFor } from './preview-columns';

const props = defineProps<{
  reading: WireListReading;
  /** Absent while they are being worked out. */
  differences: WireListDifferences | undefined;
  unusable: LeftRow[];
}>();

function wiresOf(notes: readonly RowNote[] = []) {
  const lines = new Set<number | undefined>(notes.map(({ line }) => line));
  return props.reading.wires.filter(({ line }) => lines.has(line));
}

const wireColumns = computed(() => wireColumnsFor(props.reading.wires));
const wires = computed(() => ({
  added: props.differences ? wiresOf(props.differences.added) : props.reading.wires,
  unchanged: wiresOf(props.differences?.unchanged),
}));
const changes = computed(() =>
  (props.differences?.changed ?? []).flatMap(({ line, name, changes }) =>
    changes.map((change) => ({ line, name, ...change })),
  ),
);
const remarks = computed(() => ({
  unusable: props.unusable,
  warnings: (props.differences?.warnings ?? []).map(({ line, name, cause }) => ({ line, cause, cells: [name] })),
  skipped: props.reading.skipped,
}));

/** What most needs a look comes first. */
const tabs = computed(() =>
  [
    { id: 'unusable', title: 'Cannot be used', count: props.unusable.length },
    { id: 'changed', title: 'Changed', count: props.differences?.changed.length ?? 0 },
    { id: 'warnings', title: 'To check', count: remarks.value.warnings.length },
    { id: 'added', title: props.differences ? 'New' : 'Read', count: wires.value.added.length },
    { id: 'missing', title: 'Not in the list', count: props.differences?.missing.length ?? 0 },
    { id: 'unchanged', title: 'Unchanged', count: wires.value.unchanged.length },
    { id: 'skipped', title: 'Not wires', count: props.reading.skipped.length },
  ].filter(({ count }) => count > 0),
);
const chosen = ref<string>();
const tab = computed({
  get: () => (tabs.value.find(({ id }) => id === chosen.value) ?? tabs.value[0])?.id,
  set: (id) => (chosen.value = id),
});
const filter = ref('');
const matching = (rows: LeftRow[]): LeftRow[] =>
  rows.filter(({ line, cause, cells }) =>
    [line, cause, ...cells].join(' ').toLowerCase().includes(filter.value.trim().toLowerCase()),
  );
</script>

<template>
  <TabsRoot v-if="tab" v-model="tab" class="rows">
    <div class="row">
      <TabsList class="tabs grow" aria-label="Rows">
        <TabsTrigger v-for="{ id, title, count } in tabs" :key="id" :value="id" :class="id">
          {{ title }} <strong>{{ count }}</strong>
        </TabsTrigger>
      </TabsList>
      <input v-model="filter" type="search" placeholder="Filter rows" aria-label="Filter rows" />
    </div>
    <TabsContent v-for="{ id, title } in tabs" :key="id" :value="id" class="page" tabindex="-1">
      <VirtualList
        v-if="id === 'unusable' || id === 'warnings' || id === 'skipped'"
        :label="title"
        :rows="matching(remarks[id])"
        :is-selected="() => false"
      >
        <template #default="{ row }">
          <strong class="line">Line {{ row.line }}</strong>
          <span class="clip cause" :title="asSentence(row.cause)">{{ asSentence(row.cause) }}</span>
          <span class="clip grow muted" :title="row.cells.join('\n')">{{ row.cells.filter(Boolean).join(' · ') }}</span>
        </template>
      </VirtualList>
      <DataTable
        v-else-if="id === 'added' || id === 'unchanged'"
        :label="title"
        :columns="wireColumns"
        :rows="wires[id]"
        :filter="filter"
      />
      <DataTable
        v-else-if="id === 'changed'"
        :label="title"
        :columns="CHANGE_COLUMNS"
        :rows="changes"
        :filter="filter"
      />
      <DataTable v-else :label="title" :columns="MISSING_COLUMNS" :rows="differences?.missing ?? []" :filter="filter" />
    </TabsContent>
  </TabsRoot>
  <p v-else class="rows muted">There are no rows under the header.</p>
</template>

<style scoped>
.rows,
.page:not([hidden]) {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.page {
  border: 1px solid var(--line);
}
.tabs button {
  height: 32px;
  border-width: 0 0 2px;
  border-color: transparent;
  border-radius: 0;
  background: none;
}
.tabs button[data-state='active'] {
  border-color: var(--accent);
}
.unusable {
  color: var(--error);
}
.line {
  flex: 0 0 72px;
}
.cause {
  max-width: 75%;
}
</style>
