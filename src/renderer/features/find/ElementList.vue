<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, onMounted, reactive, ref, watch } from 'vue';
import { groupBy } from '../../../core/lists';
import type { Workspace } from '../../../core/package/workspace';
import { sortTask, type Task } from '../../../core/task';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { KIND_NAMES, type Kind } from '../../ui/element-labels';
import VirtualList from '../../ui/VirtualList.vue';
import { byName, detailOf, listEntriesTask, searchTask, searchFilesTask, type SearchEntry } from './element-index';
import ElementRow from './ElementRow.vue';

type Row = SearchEntry | { kind: Kind; count: number; element?: undefined };

const [document, selection, shell] = [useDocument(), useSelection(), useShell()];
const query = ref('');
const field = ref<HTMLInputElement>();
const list = ref<{ focusFirst(): void }>();
const expanded = reactive(new Set<Kind>(['splice']));

function* listRowsTask(workspace: Workspace, wanted: string, open: Set<Kind>): Task<Row[]> {
  const entries = yield* listEntriesTask(workspace.files);
  if (wanted) {
    const others = yield* searchFilesTask(workspace.files, wanted);
    return yield* searchTask(entries, wanted, (entry) => detailOf(workspace, entry), others);
  }
  const groups = groupBy(entries, (entry) => entry.kind);
  let all: Row[] = [];
  for (const kind of Object.keys(KIND_NAMES) as Kind[]) {
    const group = groups.get(kind);
    if (group) all = all.concat({ kind, count: group.length }, open.has(kind) ? yield* sortTask(group, byName) : []);
  }
  return all;
}

const { result, isWorking } = useSliced(
  'list',
  () => document.workspace,
  () => document.current && listRowsTask(document.current.workspace, query.value.trim(), new Set(expanded)),
);
const rows = computed(() => result.value ?? []);

/** Enter moves the focus to the first result, but may be pressed before the search is done. */
const isFocusPending = ref(false);
watch(
  () => isFocusPending.value && !isWorking.value,
  (isDue) => {
    if (!isDue) return;
    isFocusPending.value = false;
    list.value?.focusFirst();
  },
  { flush: 'post' },
);

function activate(row: Row | undefined, adds: boolean): void {
  if (row?.element && adds) selection.toggle(row.element);
  else if (row?.element) selection.reveal(row.element);
  else if (row && !expanded.delete(row.kind)) expanded.add(row.kind);
}

function takeFocus(): void {
  if (shell.isFinding) field.value?.select();
  shell.isFinding = false;
}
onMounted(takeFocus);
watch(() => shell.isFinding, takeFocus);
watch(
  () => document.workspace?.history,
  () => (query.value = ''),
);
</script>

<template>
  <input
    ref="field"
    v-model="query"
    type="search"
    placeholder="Find by name or description"
    aria-label="Find by name"
    :aria-busy="isWorking"
    @input="isFocusPending = false"
    @keydown.enter.down.prevent="isFocusPending = true"
  />
  <p v-if="rows.length === 0 && !isWorking" class="muted">
    {{ query ? 'Nothing has that name or description.' : 'This file holds no parts.' }}
  </p>
  <VirtualList
    ref="list"
    label="Elements"
    :rows="rows"
    :is-tall="(row) => !!row.element && !!row.match"
    :is-selected="(row) => !!row.element && selection.elements.includes(row.element)"
    @pick="(row) => row.element && selection.reveal(row.element)"
    @activate="activate"
    @hover="(row) => selection.hover(row?.element)"
  >
    <template #default="{ row }">
      <ElementRow
        v-if="row.element"
        :element="row.element"
        :query="query"
        :match="row.match"
        :is-inner="row.isInner"
        :class="{ nested: !query }"
      />
      <template v-else>
        <component :is="expanded.has(row.kind) ? ChevronDown : ChevronRight" :size="14" aria-hidden="true" />
        <strong class="grow clip">{{ KIND_NAMES[row.kind][1] }}</strong>
        <span class="muted">{{ row.count }}</span>
      </template>
    </template>
  </VirtualList>
</template>

<style scoped>
input,
p {
  flex: none;
  margin: 8px;
}
.nested {
  padding-left: 21px;
}
</style>
