<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, nextTick, onMounted, ref, shallowRef, triggerRef, watch } from 'vue';
import { shortened } from '../../../core/drawing/labels';
import { classWords } from '../../../core/model/names';
import { wordsOf } from '../../../core/model/value-text';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { nameOf } from '../../ui/element-labels';
import VirtualList from '../../ui/VirtualList.vue';
import { childRowsOf, isOpen, openDownTo, setOpen, fileTreeRows, type OpenRows, type FileTreeRow } from './file-tree';

const [document, selection] = [useDocument(), useSelection()];
const opened = shallowRef<OpenRows>(new Map());
const rows = computed(() => fileTreeRows(document.current?.workspace.files ?? [], opened.value));
/** The row that the arrow keys open and close. */
const current = shallowRef<FileTreeRow>();
/** The list scrolls only when its selection changes, so the first selection is given after the list is mounted. */
const isReady = ref(false);
onMounted(() => nextTick(() => (isReady.value = true)));

function setRowOpen(row: FileTreeRow | undefined, open: boolean): void {
  if (row) setOpen(opened.value, row.element, row.group?.field ?? '', open);
  triggerRef(opened);
}

function pick(row: FileTreeRow): void {
  current.value = row;
  if (!row.group) selection.reveal(row.element);
}

function activate(row: FileTreeRow): void {
  setRowOpen(row, !isOpen(opened.value, row) || (!row.group && row.element !== selection.element));
  pick(row);
}

function closeOrGoUp(): void {
  const row = current.value;
  if (row && isOpen(opened.value, row)) return setRowOpen(row, false);
  const owner = row?.group ? row.element : row?.element.parent;
  if (owner) pick({ element: owner, depth: 0 });
}

watch(
  () => document.workspace,
  (workspace) => (opened.value = new Map(workspace?.mainFile ? [[workspace.mainFile.root, new Set([''])]] : [])),
  { immediate: true },
);
watch(
  () => selection.element,
  (element) => {
    if (!element) return;
    current.value = { element, depth: 0 };
    openDownTo(opened.value, element);
    triggerRef(opened);
  },
  { immediate: true },
);

const isSelected = ({ element, group }: FileTreeRow): boolean =>
  isReady.value && element === current.value?.element && group?.field === current.value.group?.field;
const titleOf = ({ element }: FileTreeRow): string => (element.parent ? nameOf(element) : document.memberOf(element));
</script>

<template>
  <VirtualList
    label="All elements"
    :rows="rows"
    :is-selected="isSelected"
    @pick="pick"
    @activate="activate"
    @hover="selection.hover($event?.group ? undefined : $event?.element)"
    @keydown.right.exact.prevent="setRowOpen(current, true)"
    @keydown.left.exact.prevent="closeOrGoUp"
  >
    <template #default="{ row }">
      <span
        class="expander"
        :style="{ marginLeft: `${row.depth * 9 - 6}px` }"
        @click.stop="((current = row), setRowOpen(row, !isOpen(opened, row)))"
      >
        <component
          :is="isOpen(opened, row) ? ChevronDown : ChevronRight"
          v-if="row.group || childRowsOf(row.element).length > 0"
          :size="14"
          role="img"
          :aria-label="isOpen(opened, row) ? 'Open' : 'Closed'"
        />
      </span>
      <template v-if="row.group">
        <strong class="grow clip">{{ wordsOf(row.group.field) }}</strong>
        <span class="muted">{{ row.group.count }}</span>
      </template>
      <span v-else class="grow clip" :title="`${titleOf(row)}\n${classWords(row.element)} · ${row.element.id}`">
        {{ shortened(titleOf(row), row.depth > 3 ? 12 : 21) }}
        <small class="muted">{{ classWords(row.element) }}</small>
      </span>
    </template>
  </VirtualList>
</template>

<style scoped>
.expander {
  display: flex;
  flex: none;
  align-items: center;
  width: 14px;
  height: 100%;
  margin-right: -5px;
}
</style>
