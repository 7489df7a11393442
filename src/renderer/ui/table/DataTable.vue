<script setup lang="ts" generic="Row">
import { computed, ref, useId, watch } from 'vue';
import { cellText, type Column } from '../../../core/reports/columns';
import { vClipboard } from './clipboard';
import { copiedTable } from './clipboard-text';
import type { FrameControls } from './frame-controls';
import { arrangedRows, type Sorting } from './sorting';
import TableFrame from './TableFrame.vue';

/**
 * A table of any length, to be read. It emits `pick` when the arrow keys reach a row, `activate` on a click or Enter.
 * `adds` means that Shift, Ctrl or Cmd was held.
 */
const props = defineProps<{
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** Only rows that contain these words are shown. */
  filter?: string;
  /** The text to show if there are no rows. */
  empty?: string;
  isSelected?: (row: Row) => boolean;
}>();
const sorting = defineModel<Sorting>('sorting');
const emit = defineEmits<{
  pick: [row: Row];
  activate: [row: Row, adds: boolean];
  hover: [row: Row | undefined];
}>();
defineSlots<{ cell?(props: { row: Row; column: Column<Row>; text: string }): unknown }>();

const id = useId();
const frame = ref<FrameControls>();
const shown = computed(() => arrangedRows(props, sorting.value));

const cursor = ref(-1);
/** The rows from here to the cursor are marked for copying. */
const anchor = ref<number>();
const isMarked = (index: number): boolean =>
  anchor.value !== undefined && (index - anchor.value) * (index - cursor.value) <= 0;

function goTo(index: number, marks = false): Row | undefined {
  anchor.value = marks ? (anchor.value ?? Math.max(cursor.value, 0)) : undefined;
  cursor.value = Math.min(Math.max(index, 0), shown.value.length - 1);
  if (cursor.value >= 0) frame.value?.scrollToRow(cursor.value);
  return shown.value[cursor.value];
}

const selected = computed(() => shown.value.flatMap((row, i) => (props.isSelected?.(row) ? i : [])));
// Scrolls to a selection that was made elsewhere, but only when the selection changes.
watch(
  [() => selected.value.join(), () => frame.value?.grid],
  () => selected.value.length > 0 && !selected.value.includes(cursor.value) && goTo(selected.value[0]!),
  { flush: 'post' },
);
watch([sorting, () => props.filter], () => {
  [cursor.value, anchor.value] = [-1, undefined];
  frame.value?.grid?.scrollTo({ top: 0 });
});

function activate(index: number, event: MouseEvent | KeyboardEvent): void {
  const row = goTo(index, event.shiftKey);
  if (row !== undefined) emit('activate', row, event.ctrlKey || event.metaKey || event.shiftKey);
}

function pick(to: number, marks = false): void {
  const row = goTo(to, marks);
  if (row !== undefined) emit('pick', row);
}

function onKey(event: KeyboardEvent): void {
  const page = frame.value!.pageRows();
  const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
  if (by) pick(cursor.value + by, event.shiftKey);
  else if (event.key === 'Enter' || event.key === ' ') activate(cursor.value, event);
  else if (event.key === 'a' && (event.ctrlKey || event.metaKey))
    [anchor.value, cursor.value] = [shown.value.length - 1, Math.min(shown.value.length - 1, 0)];
  else return;
  event.preventDefault();
}

/** The window's context menu is for the hovered element, or else for what the row selects. */
function prepareMenu(row: Row, index: number): void {
  if (!props.isSelected?.(row)) pick(index);
  emit('hover', row);
}

const isChosen = (row: Row, index: number): boolean => isMarked(index) || !!props.isSelected?.(row);

/** Without a chosen row, the whole table is copied. */
function copy() {
  const chosen = shown.value.filter(isChosen);
  return copiedTable(props.columns, chosen.length > 0 ? chosen : shown.value);
}

defineExpose({ focusFirst: () => (frame.value?.grid?.focus(), pick(0)) });
</script>

<template>
  <TableFrame
    ref="frame"
    v-slot="{ index, row, line }"
    v-model:sorting="sorting"
    v-clipboard="{ copy }"
    v-bind="{ label, columns, rows, shown, cursor, empty }"
    aria-readonly="true"
    :aria-activedescendant="cursor >= 0 && cursor < shown.length ? `${id}-${cursor}` : undefined"
    @keydown.self="onKey"
    @leave="emit('hover', undefined)"
  >
    <div
      v-if="row !== undefined"
      :id="`${id}-${index}`"
      v-bind="line"
      :class="{ cursor: index === cursor }"
      :aria-selected="isChosen(row, index)"
      @click="activate(index, $event)"
      @contextmenu="prepareMenu(row, index)"
      @pointerenter="emit('hover', row)"
    >
      <div
        v-for="column in columns"
        :key="column.key"
        class="clip"
        role="gridcell"
        :class="{ number: column.decimals !== undefined }"
        :title="column.value(row) === null ? undefined : cellText(column, row)"
      >
        <slot name="cell" :row="row" :column="column" :text="cellText(column, row)">{{ cellText(column, row) }}</slot>
      </div>
    </div>
  </TableFrame>
</template>
