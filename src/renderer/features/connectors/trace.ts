// A traced potential is shown by selecting its wires, and lasts while they stay selected.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { potentialOf, type TraceStart } from '../../../core/harness/connectors/potential';
import type { Vec } from '../../../core/model/vec';
import { counted } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';

const areSame = (a: readonly Vec<unknown>[], b: readonly Vec<unknown>[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

export const useTrace = defineStore('trace', () => {
  const [document, selection] = [useDocument(), useSelection()];
  const traced = shallowRef<{ start: TraceStart; selectedWires: Vec<unknown>[] }>();

  const potential = computed(() => {
    if (!document.current || !traced.value?.start.exists || selection.elements.length === 0) return undefined;
    const { start, selectedWires } = traced.value;
    const remaining = selectedWires.filter((each) => each.exists);
    return areSame(remaining, selection.elements) ? potentialOf(start) : undefined;
  });

  function from(start: TraceStart): void {
    const { wires } = potentialOf(start);
    useMessages().status = `Traced: ${counted(wires.length, 'wire')} on this potential`;
    if (wires.length === 0) return;
    traced.value = { start, selectedWires: wires };
    selection.selectAll(wires);
    selection.reveals++;
  }

  // An undo or another choice of modules can change which wires are on the potential.
  watch(potential, (latest) => {
    if (!latest || latest.wires.length === 0 || areSame(latest.wires, selection.elements)) return;
    traced.value = { ...traced.value!, selectedWires: latest.wires };
    selection.selectAll(latest.wires);
  });

  return { potential, from };
});
