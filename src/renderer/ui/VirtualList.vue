<script setup lang="ts" generic="T">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, watch } from 'vue';

/**
 * A list box of any length. It emits `pick` when the arrow keys reach a row, and `activate` on a click or Enter. `adds`
 * means that Shift, Ctrl or Cmd was held.
 */
const props = defineProps<{
  rows: readonly T[];
  label: string;
  isSelected: (row: T) => boolean;
  /** Whether the row has two lines. */
  isTall?: (row: T) => boolean;
}>();
const emit = defineEmits<{ pick: [row: T]; activate: [row: T, adds: boolean]; hover: [row: T | undefined] }>();
defineSlots<{ default(props: { row: T }): unknown }>();

const id = useId();
const scroller = ref<HTMLElement | null>(null);
const cursor = ref(-1);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: props.rows.length,
    getScrollElement: () => scroller.value,
    estimateSize: (index: number) => (props.isTall?.(props.rows[index]!) ? 42 : 26),
    overscan: 12,
  })),
);
watch(
  () => props.rows,
  () => props.isTall && virtualizer.value.measure(),
);
const visible = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < props.rows.length));

watch(
  () => props.rows.find(props.isSelected),
  (row) => {
    if (row !== undefined) cursor.value = props.rows.indexOf(row);
  },
);
watch(cursor, (index) => index >= 0 && virtualizer.value.scrollToIndex(index), { flush: 'post' });

function moveTo(index: number): void {
  cursor.value = Math.max(0, Math.min(index, props.rows.length - 1));
  if (props.rows.length > 0) emit('pick', props.rows[cursor.value]!);
}

function activate(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  cursor.value = index;
  if (props.rows[index] !== undefined) emit('activate', props.rows[index], shiftKey || ctrlKey || metaKey);
}

/** The window's context menu is for the hovered element, or else for what the row selects. */
function prepareMenu(index: number): void {
  if (!props.isSelected(props.rows[index]!)) moveTo(index);
  emit('hover', props.rows[index]);
}

function focusFirst(): void {
  scroller.value?.focus();
  moveTo(0);
}
defineExpose({ focusFirst });
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    role="listbox"
    tabindex="0"
    :aria-label="label"
    :aria-activedescendant="visible.some(({ index }) => index === cursor) ? `${id}-${cursor}` : undefined"
    @keydown.down.prevent="moveTo(cursor + 1)"
    @keydown.up.prevent="moveTo(cursor - 1)"
    @keydown.home.prevent="moveTo(0)"
    @keydown.end.prevent="moveTo(Infinity)"
    @keydown.enter.space.prevent="activate(cursor, $event)"
    @pointerleave="emit('hover', undefined)"
  >
    <div class="rows" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start, size } in visible"
        :id="`${id}-${index}`"
        :key="index"
        class="option"
        role="option"
        :class="{ selected: isSelected(rows[index]!), cursor: index === cursor }"
        :aria-selected="isSelected(rows[index]!)"
        :style="{ top: `${start}px`, height: `${size}px` }"
        @click="activate(index, $event)"
        @contextmenu="prepareMenu(index)"
        @pointerenter="emit('hover', rows[index])"
      >
        <slot :row="rows[index]!" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 0;
  overflow: auto;
  outline: none;
  user-select: none;
}
.rows {
  position: relative;
}
.option {
  position: absolute;
  width: 100%;
}
.scroller:focus-visible:not([aria-activedescendant]),
.scroller:focus-visible .cursor {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
</style>
