<script setup lang="ts" generic="Row">
import { computed, nextTick, ref, useId, watch } from 'vue';
import { cellText, headingOf, type Column } from '../../../core/reports/columns';
import type { TableEditor } from './cell-changes';
import { vClipboard } from './clipboard';
import type { FrameControls } from './frame-controls';
import { arrangedRows, type Sorting } from './sorting';
import { steadyOrder } from './steady-order';
import TableFrame from './TableFrame.vue';
import { useCellCursor } from './use-cell-cursor';
import { useCellEdits } from './use-cell-edits';
import { useCellInput } from './use-cell-input';

/**
 * A table of any length that edits as a spreadsheet does. It emits `pick` with the rows that the user's range covers,
 * and `activate` on Enter in a cell that cannot be edited.
 */
const props = defineProps<{
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  editor: TableEditor<Row>;
  /** Only rows that contain these words are shown. */
  filter?: string;
  empty?: string;
  isSelected: (row: Row) => boolean;
}>();
const sorting = defineModel<Sorting>('sorting');
const emit = defineEmits<{
  pick: [rows: Row[]];
  activate: [row: Row];
  hover: [row: Row | undefined];
}>();
defineSlots<{ cell?(props: { row: Row; column: Column<Row>; text: string }): unknown }>();

const id = useId();
const frame = ref<FrameControls>();
const query = computed(() => JSON.stringify([sorting.value, props.filter]));
/** Starts anew with each sorting and filter. */
const steady = computed(() => (void query.value, steadyOrder((row: Row) => props.editor.keyOf(row))));
const shown = computed(() => {
  const inOrder = steady.value;
  return sorting.value || props.filter ? inOrder(props.rows, () => arrangedRows(props, sorting.value)) : props.rows;
});
const lineCount = computed(() => shown.value.length + (props.editor.newRow ? 1 : 0));

const cursor = useCellCursor(() => ({
  rows: lineCount.value,
  filledRows: shown.value.length,
  columns: props.columns.length,
}));
const edits = useCellEdits(() => ({ rows: shown.value, columns: props.columns, editor: props.editor }), cursor);
const { at } = cursor;
const { typing } = edits;
const rowAtCursor = (): Row | undefined => shown.value[at.value.row];
const focus = (): void => frame.value?.grid?.focus({ preventScroll: true });

function showCell({ row, column } = at.value): void {
  frame.value?.scrollToRow(row);
  frame.value?.scrollToColumn(column);
}

const input = useCellInput(cursor, edits, {
  pageRows: () => frame.value!.pageRows(),
  columnCount: () => props.columns.length,
  focus,
  moved(): void {
    // A row that was just added is not on the page before the next tick.
    void nextTick(() => showCell(cursor.corner.value));
    emit('pick', edits.rowsInRange());
  },
  activate(): void {
    const row = rowAtCursor();
    if (row !== undefined) emit('activate', row);
  },
});

watch(
  () => !!typing.value,
  (isTyping) => {
    if (!isTyping) return;
    showCell();
    frame.value?.grid?.querySelector('input')?.focus({ preventScroll: true });
  },
  { flush: 'post' },
);
watch(query, () => {
  cursor.select({ ...at.value, row: 0 });
  frame.value?.grid?.scrollTo({ top: 0 });
});
// The cursor follows a selection that was made elsewhere.
const firstSelected = computed(() => shown.value.findIndex(props.isSelected));
watch(
  [firstSelected, () => frame.value?.grid],
  ([row, grid]) => {
    if (row < 0 || !grid || grid.contains(document.activeElement) || edits.rowsInRange().some(props.isSelected)) return;
    cursor.select({ ...at.value, row });
    showCell();
  },
  { flush: 'post' },
);

function onKey(event: KeyboardEvent): void {
  if (!(event.target as Element).closest('button')) input.onKey(event);
}

function onFocusOut({ target, relatedTarget }: FocusEvent): void {
  const grid = frame.value?.grid;
  // A field that closes also loses the focus, but to nothing.
  const isLeft = relatedTarget ? !grid?.contains(relatedTarget as Node) : target === grid;
  if (isLeft && document.hasFocus() && !typing.value) edits.addDraftIfComplete();
}

/** The window's context menu is for the hovered element, or else for what the row selects. */
function prepareMenu(row: Row | undefined, index: number): void {
  if (row === undefined || typing.value) return;
  if (!props.isSelected(row)) {
    cursor.select({ ...at.value, row: index });
    emit('pick', [row]);
  }
  emit('hover', row);
}

const menuEntries = [
  { label: 'Fill down', shortcut: 'CmdOrCtrl+D', run: edits.fillDown },
  { label: 'Empty the cells', shortcut: 'Delete', run: edits.empty },
];

const isAtCursor = (row: number, column: number): boolean => at.value.row === row && at.value.column === column;

defineExpose({
  focus,
  focusNewRow(): void {
    cursor.select({ row: Infinity, column: 0 });
    focus();
    showCell();
  },
});
</script>

<template>
  <TableFrame
    ref="frame"
    v-slot="{ index, row, line }"
    v-model:sorting="sorting"
    v-clipboard="{ copy: edits.copy, clear: edits.clear, paste: edits.paste, entries: menuEntries }"
    v-bind="{ label, columns, rows, shown, empty }"
    class="editable"
    :cursor="at.row"
    :has-new-row="!!editor.newRow"
    :least-width="6"
    :aria-activedescendant="lineCount > 0 ? `${id}-${at.row}-${at.column}` : undefined"
    @keydown="onKey"
    @focusout="onFocusOut"
    @leave="emit('hover', undefined)"
  >
    <div
      v-bind="line"
      :class="{ chosen: row !== undefined && isSelected(row), draft: row === undefined }"
      @contextmenu="prepareMenu(row, index)"
      @pointerenter="emit('hover', row)"
    >
      <div
        v-for="(column, i) in columns"
        :id="`${id}-${index}-${i}`"
        :key="column.key"
        class="clip"
        role="gridcell"
        :class="{ number: column.decimals !== undefined, cursor: isAtCursor(index, i) }"
        :aria-selected="cursor.covers(index, i)"
        :aria-readonly="!editor.editable.includes(column.key)"
        :title="edits.textAt(index, i) || undefined"
        @pointerdown="input.onPointerDown({ row: index, column: i }, $event)"
        @pointerenter="input.onPointerEnter({ row: index, column: i }, $event)"
        @dblclick="!typing && isAtCursor(index, i) && edits.startTyping()"
      >
        <input
          v-if="typing && isAtCursor(index, i)"
          v-model="typing.text"
          :aria-label="headingOf(column)"
          autocomplete="off"
          spellcheck="false"
          @blur="input.onFieldBlur"
        />
        <slot v-else-if="row !== undefined" name="cell" :row="row" :column="column" :text="cellText(column, row)">{{
          cellText(column, row)
        }}</slot>
        <span v-else-if="i === 0 && !edits.hasDraft()" class="muted">{{ editor.newRow?.placeholder }}</span>
        <template v-else>{{ edits.textAt(index, i) }}</template>
      </div>
    </div>
  </TableFrame>
</template>
