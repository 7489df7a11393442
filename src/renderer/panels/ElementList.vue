<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, onMounted, reactive, ref, watch } from 'vue';
import { groupBy } from '../../core/lists';
import { useDocument } from '../stores/document';
import { useSelection } from '../stores/selection';
import { useShell } from '../stores/shell';
import { KIND_NAMES, summaryOf, type Kind } from './describe';
import { byName, entriesOf, search, searchFiles, type Entry } from './element-index';
import ElementRow from './ElementRow.vue';
import VirtualList from './VirtualList.vue';

type Row = Entry | { kind: Kind; count: number; element?: undefined };

const [document, selection, shell] = [useDocument(), useSelection(), useShell()];
const query = ref('');
const field = ref<HTMLInputElement>();
const list = ref<{ focusFirst(): void }>();
const expanded = reactive(new Set<Kind>(['splice']));

const entries = computed(() => document.current?.workspace.files.flatMap((file) => file.memo(entriesOf)) ?? []);
const rows = computed((): Row[] => {
  if (query.value.trim()) {
    const others = searchFiles(document.current?.workspace.files ?? [], query.value);
    return search(entries.value, query.value, ({ element }) => summaryOf(document.workspace!, element).detail, others);
  }
  const groups = groupBy(entries.value, (entry) => entry.kind);
  return (Object.keys(KIND_NAMES) as Kind[]).flatMap((kind) => {
    const own = groups.get(kind);
    return own ? [{ kind, count: own.length }, ...(expanded.has(kind) ? own.sort(byName) : [])] : [];
  });
});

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
    placeholder="Find by name or XML id"
    aria-label="Find by name"
    @keydown.enter.prevent="list?.focusFirst()"
    @keydown.down.prevent="list?.focusFirst()"
  />
  <p v-if="rows.length === 0" class="muted">{{ query ? 'Nothing has that name.' : 'This file holds no parts.' }}</p>
  <VirtualList
    ref="list"
    label="Elements"
    :rows="rows"
    :is-selected="(row) => !!row.element && selection.elements.includes(row.element)"
    @pick="(row) => row.element && selection.reveal(row.element)"
    @activate="activate"
    @hover="(row) => selection.hover(row?.element)"
  >
    <template #default="{ row }">
      <ElementRow v-if="row.element" :element="row.element" :shows-type="!!query" :class="{ nested: !query }" />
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
