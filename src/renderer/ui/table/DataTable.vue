<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, watch } from 'vue';
import { filterRows, sortRows, cellText, columnWidth, type Column } from '../../../core/reports/columns';
import { counted } from '../../../core/wording';
import { nextSorting, type Sorting } from './sorting';

/**
 * A table of any length. It emits `pick` when the arrow keys reach a row, and `activate` on a click or Enter. `adds`
 * means that Shift, Ctrl or Cmd was held.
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
const emit = defineEmits<{ pick: [row: Row]; activate: [row: Row, adds: boolean]; hover: [row: Row | undefined] }>();
defineSlots<{ cell?(props: { row: Row; column: Column<Row>; text: string }): unknown }>();

const ROW_PX = 24;
const HEAD_PX = 26;

const shown = computed(() => {
  const column = props.columns.find(({ key }) => key === sorting.value?.key);
  const rows = filterRows(props.rows, props.columns, props.filter ?? '');
  return column && sorting.value ? sortRows(rows, column, sorting.value.isDescending) : rows;
});
const totals = computed(() => props.columns.map((column) => column.total?.(shown.value) ?? ''));
const count = computed(
  () => (shown.value.length < props.rows.length ? `${shown.value.length} of ` : '') + counted(props.rows.length, 'row'),
);
// The widths come from all rows, so that filtering does not move the columns. The first column must also fit the row
// count.
const columnWidths = computed(() =>
  props.columns.map((column, i) => `calc(${Math.max(columnWidth(column, props.rows), i ? 0 : 14)}ch + 18px)`).join(' '),
);
const orderOf = (key: string) =>
  sorting.value?.key === key ? (sorting.value.isDescending ? 'descending' : 'ascending') : undefined;

const id = useId();
const grid = ref<HTMLElement | null>(null);
const virtualizer = useVirtualizer(
  computed(() => ({
    getScrollElement: () => grid.value,
    count: shown.value.length,
    estimateSize: () => ROW_PX,
    overscan: 8,
    scrollMargin: HEAD_PX,
    scrollPaddingStart: HEAD_PX,
    scrollPaddingEnd: HEAD_PX,
  })),
);
const inView = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .flatMap(({ index }) => (index < shown.value.length ? [{ index, row: shown.value[index]! }] : [])),
);

const cursor = ref(-1);
function goTo(index: number): Row | undefined {
  cursor.value = Math.min(Math.max(index, 0), shown.value.length - 1);
  if (cursor.value >= 0) virtualizer.value.scrollToIndex(cursor.value);
  return shown.value[cursor.value];
}

const selected = computed(() => shown.value.flatMap((row, i) => (props.isSelected?.(row) ? i : [])));
// Scrolls to a selection that was made elsewhere, but only when the selection changes.
watch(
  [() => selected.value.join(), grid],
  () => selected.value.length > 0 && !selected.value.includes(cursor.value) && goTo(selected.value[0]!),
  { flush: 'post' },
);
watch([sorting, () => props.filter], () => {
  cursor.value = -1;
  grid.value?.scrollTo({ top: 0 });
});

function activate(index: number, event: MouseEvent | KeyboardEvent): void {
  const row = goTo(index);
  if (row !== undefined) emit('activate', row, event.ctrlKey || event.metaKey || event.shiftKey);
}

function pick(to: number): void {
  const row = goTo(to);
  if (row !== undefined) emit('pick', row);
}

function onKey(event: KeyboardEvent): void {
  const page = Math.max(Math.floor((grid.value!.clientHeight - 2 * HEAD_PX) / ROW_PX), 1);
  const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
  if (by) pick(cursor.value + by);
  else if (event.key === 'Enter' || event.key === ' ') activate(cursor.value, event);
  else return;
  event.preventDefault();
}

defineExpose({ focusFirst: () => (grid.value?.focus(), pick(0)) });
</script>

<template>
  <div
    ref="grid"
    class="table"
    role="grid"
    tabindex="0"
    aria-readonly="true"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-rowcount="shown.length + 2"
    :aria-activedescendant="inView.some(({ index }) => index === cursor) ? `${id}-${cursor}` : undefined"
    :style="{ '--tracks': columnWidths, '--row': `${ROW_PX}px`, '--head': `${HEAD_PX}px` }"
    @keydown.self="onKey"
  >
    <div class="line head" role="row" aria-rowindex="1">
      <div v-for="{ key, heading, unit, decimals } in columns" :key="key" role="columnheader" :aria-sort="orderOf(key)">
        <button :class="{ number: decimals !== undefined }" @click="sorting = nextSorting(sorting, key)">
          {{ heading }} <span v-if="unit" class="unit">{{ unit }}</span>
          <component
            :is="sorting?.isDescending ? ArrowDown : ArrowUp"
            v-if="orderOf(key)"
            :size="12"
            aria-hidden="true"
          />
        </button>
      </div>
    </div>
    <div
      class="body"
      role="rowgroup"
      :style="{ height: `${shown.length * ROW_PX}px` }"
      @pointerleave="emit('hover', undefined)"
    >
      <div
        v-for="{ index, row } in inView"
        :id="`${id}-${index}`"
        :key="index"
        class="line"
        role="row"
        :class="{ cursor: index === cursor }"
        :aria-rowindex="index + 2"
        :aria-selected="isSelected?.(row) ?? false"
        :style="{ top: `${index * ROW_PX}px` }"
        @click="activate(index, $event)"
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
      <div v-if="shown.length === 0" role="row">
        <p class="muted" role="gridcell">{{ rows.length > 0 ? 'No row matches the filter.' : empty }}</p>
      </div>
    </div>
    <div class="line foot" role="row" aria-label="Totals" :aria-rowindex="shown.length + 2">
      <div
        v-for="(total, i) in totals"
        :key="i"
        role="gridcell"
        :class="i > 0 ? 'number' : 'muted'"
        :title="total.includes('≥') ? 'At least: some rows are unknown' : undefined"
      >
        {{ i > 0 ? total : $attrs['aria-busy'] && rows.length === 0 ? 'Working…' : count }}
      </div>
    </div>
  </div>
</template>

<style scoped src="./table.css"></style>
