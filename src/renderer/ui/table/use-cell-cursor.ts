// The cell that the keyboard is at, and the range from there to the corner that Shift or a drag moves.
import { computed, shallowRef } from 'vue';
import type { CellRange } from './cell-changes';

export interface Cell {
  row: number;
  column: number;
}

const clamped = (value: number, count: number): number => Math.max(Math.min(value, count - 1), 0);

/** `size().rows` includes the empty last row, and `filledRows` does not. */
export function useCellCursor(size: () => { rows: number; filledRows: number; columns: number }) {
  const ends = shallowRef<[Cell, Cell]>([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const inside = ({ row, column }: Cell): Cell => ({
    row: clamped(row, size().rows),
    column: clamped(column, size().columns),
  });
  const at = computed(() => inside(ends.value[0]));
  const corner = computed(() => inside(ends.value[1]));
  const range = computed((): CellRange => {
    const [a, b] = [at.value, corner.value];
    const top = Math.min(a.row, b.row);
    // The empty last row is in a range only by itself, so that filling to the end adds nothing.
    const bottom = Math.max(Math.min(Math.max(a.row, b.row), size().filledRows - 1), top);
    return { top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column) };
  });

  return {
    at,
    corner,
    range,
    isOneCell: computed(() => range.value.top === range.value.bottom && range.value.left === range.value.right),
    select: (from: Cell, to = from) => void (ends.value = [inside(from), inside(to)]),
    /** Selects cells of rows that an edit has just added, which the table may not have been given yet. */
    selectAdded: (from: Cell, to = from) => void (ends.value = [from, to]),
    covers(row: number, column: number): boolean {
      const { top, left, bottom, right } = range.value;
      return row >= top && row <= bottom && column >= left && column <= right;
    },
  };
}

export type CellCursor = ReturnType<typeof useCellCursor>;

/** Where a key leads from a cell, or nothing if it is no key that moves. */
export function cellAfter(event: KeyboardEvent, { row, column }: Cell, pageRows: number): Cell | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  const [step, farRows] = isFar ? [Infinity, Infinity] : [1, 0];
  const steps: Partial<Record<string, [number, number]>> = {
    ArrowDown: [step, 0],
    ArrowUp: [-step, 0],
    ArrowRight: [0, step],
    ArrowLeft: [0, -step],
    PageDown: [pageRows, 0],
    PageUp: [-pageRows, 0],
    Home: [-farRows, -Infinity],
    End: [farRows, Infinity],
  };
  const by = event.altKey ? undefined : steps[event.key];
  return by && { row: row + by[0], column: column + by[1] };
}
