<script setup lang="ts">
import { computed, ref } from 'vue';
import { ITEM_LISTS, type ItemList } from '../../../core/describe/item-lists';
import type { Workspace } from '../../../core/package/workspace';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import VirtualList from '../../ui/VirtualList.vue';
import { useItemLists } from './store';

const [document, items, selection] = [useDocument(), useItemLists(), useSelection()];
const query = ref('');
const list = computed(() => ITEM_LISTS[items.list]!);
const counts = computed(() => ITEM_LISTS.map((each) => each.count(document.current!.workspace)));
function* readListTask(itemList: ItemList, workspace: Workspace) {
  return { itemList, rows: yield* itemList.rowsTask(workspace) };
}
const { result, isWorking } = useSliced(
  'list',
  () => document.workspace,
  () => document.current && readListTask(list.value, document.current.workspace),
);
const all = computed(() => (result.value?.itemList === list.value ? result.value.rows : []));
/** An empty column is left out. The others share the width in proportion to their longest text. */
const columns = computed(() =>
  list.value.columns.flatMap((title, i) => {
    const longest = all.value.reduce((most, { cells }) => Math.max(most, cells[i]?.length ?? 0), 0);
    return longest > 0 ? { title, i, style: { flex: `${Math.min(Math.max(longest, title.length + 3), 30)} 1 0` } } : [];
  }),
);
const rows = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return all.value.filter(({ cells }) => cells.some((cell) => cell?.toLowerCase().includes(wanted)));
});
</script>

<template>
  <div class="row wrap tools">
    <button
      v-for="({ title }, i) in ITEM_LISTS"
      :key="title"
      class="quiet"
      :aria-pressed="i === items.list"
      @click="items.list = i"
    >
      {{ title }} <span class="muted">{{ counts[i] }}</span>
    </button>
    <input v-model="query" class="grow" type="search" aria-label="Filter the list" placeholder="Filter" />
  </div>
  <p v-if="isWorking && rows.length === 0" class="muted tools" aria-busy="true">Reading…</p>
  <p v-else-if="rows.length === 0" class="muted tools">
    {{ all.length > 0 ? 'Nothing matches the filter.' : `There are no ${list.title.toLowerCase()} in this file.` }}
  </p>
  <template v-else>
    <div class="head muted" aria-hidden="true">
      <span v-for="{ title, style } in columns" :key="title" class="clip" :style="style">{{ title }}</span>
    </div>
    <VirtualList
      v-slot="{ row }"
      class="list"
      :label="list.title"
      :rows="rows"
      :is-selected="({ element }) => element === selection.element"
      @pick="({ element }) => selection.select(element)"
      @activate="({ element }) => selection.reveal(element)"
    >
      <span v-for="{ i, style } in columns" :key="i" class="clip" :style="style" :title="row.cells[i]">{{
        row.cells[i]
      }}</span>
    </VirtualList>
  </template>
</template>

<style scoped>
.tools {
  padding: 6px 10px;
}
.head {
  display: flex;
  flex: none;
  gap: 7px;
  padding: 2px 10px;
  overflow: hidden;
  border-bottom: 1px solid var(--line);
}
.head,
.list {
  scrollbar-gutter: stable;
}
</style>
