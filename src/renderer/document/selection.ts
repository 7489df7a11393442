import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { isHarnessObject } from '../../core/harness/parts/harness-objects';
import { readSplice } from '../../core/harness/splices/splices';
import { present } from '../../core/lists';
import type { Vec } from '../../core/model/vec';
import { useDocument } from './document';

const HISTORY_LENGTH = 200;

/** One selection for the lists, the drawing and the inspector: elements, or a member of the package. */
export const useSelection = defineStore('selection', () => {
  const document = useDocument();
  /** The element that was selected last, or the path of a member. */
  const chosen = shallowRef<Vec<unknown> | string>();
  /** The rest of the selection, when several elements are selected. */
  const others = shallowRef<Vec<unknown>[]>([]);
  const hovered = shallowRef<Vec<unknown>>();
  /** Rises when the drawing should bring the selection into view. */
  const reveals = ref(0);

  function ifExists(element: Vec<unknown> | string | undefined): Vec<unknown> | undefined {
    if (typeof element !== 'object' || !document.current?.workspace.files.includes(element.file)) return undefined;
    if (element.exists) return element;
    // A part that gains or loses its part number is written anew under the same ids, with the wires inside it.
    return (['OccurrenceOrUsage', 'WireElementReference'] as const)
      .map((className) => element.as(className) && element.file.byId(element.id)?.as(className))
      .find(Boolean);
  }
  const element = computed(() => ifExists(chosen.value));
  const elements = computed(() => present([...others.value, chosen.value].map(ifExists)));

  /** The elements that Back and Forward lead to. The nearest is last in each list. */
  const history = shallowRef<Record<'back' | 'forward', Vec<unknown>[]>>({ back: [], forward: [] });
  watch(
    () => document.workspace,
    () => (history.value = { back: [], forward: [] }),
    { flush: 'sync' },
  );
  const nextIndexIn = (direction: 'back' | 'forward'): number =>
    history.value[direction].findLastIndex((each) => ifExists(each) && each !== element.value);
  const withCurrent = (list: Vec<unknown>[]): Vec<unknown>[] =>
    present([...list, element.value]).slice(-HISTORY_LENGTH);

  function choose(next: Vec<unknown> | string | undefined): void {
    if (next !== chosen.value) history.value = { back: withCurrent(history.value.back), forward: [] };
    chosen.value = next;
  }

  function go(direction: 'back' | 'forward'): void {
    const [at, visited] = [nextIndexIn(direction), history.value[direction]];
    if (at < 0) return;
    const other = direction === 'back' ? 'forward' : 'back';
    history.value = { ...history.value, [direction]: visited.slice(0, at), [other]: withCurrent(history.value[other]) };
    chosen.value = visited[at];
    others.value = [];
    reveals.value++;
  }

  function selectAll(all: readonly Vec<unknown>[]): void {
    const last = all.at(-1);
    choose(last);
    others.value = all.slice(0, -1).filter((each) => each.file === last?.file);
  }

  function select(next: Vec<unknown> | string | undefined): void {
    choose(next);
    others.value = [];
  }

  return {
    element,
    elements,
    /** The selected elements that can be renamed and deleted. */
    editable: computed(() => elements.value.filter(isHarnessObject)),
    selectAll,
    toggle: (one: Vec<unknown>) =>
      selectAll(
        elements.value.includes(one) ? elements.value.filter((each) => each !== one) : [...elements.value, one],
      ),
    reveals,
    hovered: computed(() => ifExists(hovered.value)),
    member: computed(() =>
      typeof chosen.value === 'string' ? document.current?.workspace.member(chosen.value) : undefined,
    ),
    splice: computed(() => {
      const part = document.current && element.value?.as('OccurrenceOrUsage');
      return part && readSplice(part);
    }),
    select,
    go,
    canGo: (direction: 'back' | 'forward') => nextIndexIn(direction) >= 0,
    hover: (next: Vec<unknown> | undefined) => void (hovered.value = next),
    reveal(next: Vec<unknown>): void {
      select(next);
      reveals.value++;
    },
  };
});
