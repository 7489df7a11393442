<script setup lang="ts">
import { ChevronDown, ChevronRight, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import {
  preloadStructuresTask,
  structureTree,
  structureRows,
  type StructureRow,
} from '../../../core/describe/structure-tree';
import { shortened } from '../../../core/drawing/labels';
import { isPresent } from '../../../core/harness/variants/presence';
import type { VecFile } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { summaryOf } from '../../ui/element-labels';
import VirtualList from '../../ui/VirtualList.vue';
import { useVariants } from './store';

const [document, selection, variants] = [useDocument(), useSelection(), useVariants()];
const cursorKey = ref<string>();

function* readTreeTask(files: readonly VecFile[], toggledRows: ReadonlySet<string>) {
  for (const file of files) yield* preloadStructuresTask(file);
  const trees = files.map((file) => structureTree(file));
  yield;
  return trees.flatMap((tree, i) => structureRows(tree, toggledRows, `${i}`));
}
const { result: treeResult } = useSliced(
  'list',
  () => document.workspace,
  () => readTreeTask(variants.files, new Set(variants.toggledRows)),
);

const rows = computed(() => {
  const conflictByOption = new Map(
    variants.conflicts.flatMap(({ options, message }) => options.map((each) => [each, message])),
  );
  return (treeResult.value ?? []).map((row) => ({
    ...row,
    state: row.option && variants.stateOf(row.option),
    conflict: row.option && conflictByOption.get(row.option),
    isLeftOut: !row.option && !!row.element && !isPresent(row.element),
  }));
});
const cursor = computed(() => rows.value.find(({ key }) => key === cursorKey.value));

const detailOf = ({ detail, element }: StructureRow): string =>
  detail || (element?.is('OccurrenceOrUsage') ? summaryOf(document.workspace!, element).type : '');

function toggleOpen({ key, children }: StructureRow): void {
  if (children && !variants.toggledRows.delete(key)) variants.toggledRows.add(key);
}

function pick(row: StructureRow): void {
  cursorKey.value = row.key;
  if (row.element) selection.reveal(row.element);
}

function activate(row: StructureRow): void {
  pick(row);
  if (!row.element) toggleOpen(row);
}

function toggleOptionAtCursor(event: KeyboardEvent): void {
  if (!cursor.value?.option) return;
  event.preventDefault();
  event.stopPropagation();
  variants.toggle(cursor.value.option);
}
</script>

<template>
  <p v-if="!treeResult" class="muted" aria-busy="true">Reading the modules…</p>
  <p v-else-if="rows.length === 0" class="muted">This file has no modules, assemblies or variant configurations.</p>
  <div
    v-else
    class="tree"
    @keydown.space.capture="toggleOptionAtCursor"
    @keydown.right.stop.prevent="cursor && !cursor.isOpen && toggleOpen(cursor)"
    @keydown.left.stop.prevent="cursor?.isOpen && toggleOpen(cursor)"
  >
    <VirtualList
      label="Modules"
      :rows="rows"
      :is-selected="(row) => row === cursor && (!row.element || row.element === selection.element)"
      @pick="pick"
      @activate="activate"
      @hover="(row) => selection.hover(row?.element)"
    >
      <template #default="{ row }">
        <span
          class="row grow line"
          :class="{ out: row.isLeftOut }"
          :style="{ paddingLeft: `${row.depth * 10}px` }"
          :title="[row.label, detailOf(row), row.conflict].filter(Boolean).join('\n')"
        >
          <span v-if="row.children" class="expander" @click.stop="toggleOpen(row)">
            <component :is="row.isOpen ? ChevronDown : ChevronRight" :size="14" aria-hidden="true" />
            <span class="unseen">{{ row.isOpen ? 'Open:' : 'Closed:' }}</span>
          </span>
          <span v-else class="expander" />
          <input
            v-if="row.option"
            type="checkbox"
            tabindex="-1"
            :aria-label="row.label"
            :checked="row.state !== 'off'"
            :disabled="row.state === 'follows'"
            :title="row.state === 'follows' ? 'Follows from another choice' : undefined"
            @mousedown.prevent
            @click.stop="variants.toggle(row.option)"
          />
          <component :is="row.element ? 'span' : 'strong'" class="clip">{{
            row.element ? shortened(row.label) : row.label
          }}</component>
          <TriangleAlert v-if="row.conflict" class="alert" :size="14" role="img" :aria-label="row.conflict" />
          <span class="detail grow clip muted">{{ detailOf(row) }}</span>
        </span>
      </template>
    </VirtualList>
    <p v-if="rows.some((row) => row.option)" class="muted foot">Tick what one harness has.</p>
  </div>
</template>

<style scoped>
p {
  margin: 8px;
}
.tree {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  padding-top: 4px;
}
.line {
  gap: 4px;
  margin-left: -6px;
}
.expander {
  display: flex;
  flex: none;
  align-items: center;
  width: 14px;
  height: 26px;
}
.detail,
.foot {
  font-size: 12px;
}
.detail {
  text-align: right;
}
.out {
  color: var(--muted);
  text-decoration: line-through;
}
.alert {
  color: var(--warning);
}
</style>
