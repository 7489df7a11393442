// Ties the rows of a table of wires to the window's selection.
import { computed, onBeforeUnmount } from 'vue';
import { partOf } from '../../../../core/harness/parts/parts';
import type { Wire } from '../../../../core/harness/wires/wires';
import { present, unique } from '../../../../core/lists';
import { useSelection } from '../../../document/selection';

/** A longer range selects nothing, because lighting up its wires would hold up every key. */
const MOST_SELECTED = 500;

export function useWireRows<Row>(wireOf: (row: Row) => Wire | undefined) {
  const selection = useSelection();
  const chosen = computed(() => new Set<unknown>(selection.elements));
  const hover = (row?: Row): void => selection.hover(row && wireOf(row));
  onBeforeUnmount(hover);
  return {
    hover,
    isSelected(row: Row): boolean {
      const wire = chosen.value.size > 0 && wireOf(row);
      return !!wire && (chosen.value.has(wire) || chosen.value.has(partOf(wire)));
    },
    pick(rows: Row[]): void {
      const wires = rows.length > MOST_SELECTED ? [] : unique(present(rows.map(wireOf)));
      const isSame = wires.length === chosen.value.size && wires.every((wire) => chosen.value.has(wire));
      if (!isSame && (wires.length > 0 || rows.length > MOST_SELECTED)) selection.selectAll(wires);
    },
  };
}
