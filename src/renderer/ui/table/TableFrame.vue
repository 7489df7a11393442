<script setup lang="ts" generic="Row">
// What every long table has: sortable headings, rows of which only those in view exist, and a line of totals.
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref } from 'vue';
import { columnWidth, type Column } from '../../../core/reports/columns';
import { counted } from '../../../core/wording';
import { nextSorting, type Sorting } from './sorting';

const props = defineProps<{
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** The rows that pass the filter, in their order. */
  shown: readonly Row[];
  /** Adds a line after the last row. */
  hasNewRow?: boolean;
  /** The line that exists even while it is out of view. */
  cursor: number;
  /** In digits. */
  leastWidth?: number;
  empty?: string;
}>();
const sorting = defineModel<Sorting>('sorting');
const emit = defineEmits<{ leave: [] }>();
defineSlots<{ default(props: { index: number; row: Row | undefined; line: Record<string, unknown> }): unknown }>();

const ROW_PX = 24;
const HEAD_PX = 26;

const lineCount = computed(() => props.shown.length + (props.hasNewRow ? 1 : 0));
const totals = computed(() => props.columns.map((column) => column.total?.(props.shown) ?? ''));
const count = computed(
  () => (props.shown.length < props.rows.length ? `${props.shown.length} of ` : '') + counted(props.rows.length, 'row'),
);
// The widths come from all rows, so that filtering does not move the columns. The first column must also fit the row
// count.
const widths = computed(() =>
  props.columns.map(
    (column, i) =>
      `calc(${Math.max(columnWidth(column, props.rows), column.minWidth ?? 0, i ? (props.leastWidth ?? 0) : 14)}ch + 18px)`,
  ),
);
const orderOf = (key: string) =>
  sorting.value?.key === key ? (sorting.value.isDescending ? 'descending' : 'ascending') : undefined;

const grid = ref<HTMLElement | null>(null);
const virtualizer = useVirtualizer(
  computed(() => ({
    getScrollElement: () => grid.value,
    count: lineCount.value,
    estimateSize: () => ROW_PX,
    overscan: 8,
    scrollMargin: HEAD_PX,
    scrollPaddingStart: HEAD_PX,
    scrollPaddingEnd: HEAD_PX,
  })),
);
const inView = computed(() =>
  [...new Set([...virtualizer.value.getVirtualItems().map(({ index }) => index), props.cursor])]
    .filter((index) => index >= 0 && index < lineCount.value)
    .sort((a, b) => a - b),
);
const lineAt = (index: number) => ({
  class: 'line',
  role: 'row',
  'aria-rowindex': index + 2,
  style: { top: `${index * ROW_PX}px` },
});

function scrollToColumn(index: number): void {
  const table = grid.value!;
  const headings = table.querySelectorAll<HTMLElement>('[role=columnheader]');
  const { offsetLeft, offsetWidth } = headings[index]!;
  // The first column stays in sight, and covers what scrolls under it.
  const most = index === 0 ? 0 : offsetLeft - headings[0]!.offsetWidth;
  table.scrollLeft = Math.min(Math.max(table.scrollLeft, offsetLeft + offsetWidth - table.clientWidth), most);
}

defineExpose({
  grid,
  pageRows: () => Math.max(Math.floor((grid.value!.clientHeight - 2 * HEAD_PX) / ROW_PX), 1),
  scrollToRow: (index: number) => virtualizer.value.scrollToIndex(index),
  scrollToColumn,
});
</script>

<template>
  <div
    ref="grid"
    class="data-table"
    role="grid"
    tabindex="0"
    aria-multiselectable="true"
    :aria-label="label"
    :aria-rowcount="lineCount + 2"
    :style="{ '--tracks': widths.join(' '), '--row': `${ROW_PX}px`, '--head': `${HEAD_PX}px` }"
  >
    <div class="line table-head" role="row" aria-rowindex="1">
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
    <div class="body" role="rowgroup" :style="{ height: `${lineCount * ROW_PX}px` }" @pointerleave="emit('leave')">
      <template v-for="index in inView" :key="index">
        <slot :index="index" :row="shown[index]" :line="lineAt(index)" />
      </template>
      <div v-if="lineCount === 0" role="row">
        <p class="muted" role="gridcell">{{ rows.length > 0 ? 'No row matches the filter.' : empty }}</p>
      </div>
    </div>
    <div class="line foot" role="row" aria-label="Totals" :aria-rowindex="lineCount + 2">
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

<!-- Not scoped, because the rows come from the table that uses the frame. -->
<style src="./table.css"></style>
