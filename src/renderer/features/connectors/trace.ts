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
  const traced = shallowRef<{ start: TraceStart; lit: Vec<unknown>[] }>();

  const potential = computed(() => {
    if (!document.current || !traced.value?.start.exists || selection.elements.length === 0) return undefined;
    const { start, lit } = traced.value;
    return areSame(
      lit.filter((each) => each.exists),
      selection.elements,
    )
      ? potentialOf(start)
      : undefined;
  });

  function from(start: TraceStart): void {
    const { wires } = potentialOf(start);
    useMessages().status = `Traced: ${counted(wires.length, 'wire')} on this potential`;
    if (wires.length === 0) return;
    traced.value = { start, lit: wires };
    selection.selectAll(wires);
    selection.reveals++;
  }

  // An undo, or another variant, changes what is on it.
  watch(potential, (now) => {
    if (!now || now.wires.length === 0 || areSame(now.wires, selection.elements)) return;
    traced.value = { ...traced.value!, lit: now.wires };
    selection.selectAll(now.wires);
  });

  return { potential, from };
});
