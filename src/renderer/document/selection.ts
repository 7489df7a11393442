import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { isSubject } from '../../core/harness/parts/subjects';
import { readSplice } from '../../core/harness/splices/splices';
import { present } from '../../core/lists';
import type { Vec } from '../../core/model/vec';
import { useDocument } from './document';

const REMEMBERED = 200;

/** One selection for the lists, the drawing and the inspector: elements, or a member of the package. */
export const useSelection = defineStore('selection', () => {
  const document = useDocument();
  const chosen = shallowRef<Vec<unknown> | string>();
  /** Those that were selected before `chosen`, where several are. */
  const earlier = shallowRef<Vec<unknown>[]>([]);
  const pointed = shallowRef<Vec<unknown>>();
  /** Rises when the drawing should bring the selection into view. */
  const reveals = ref(0);

  const ifOpen = (element: Vec<unknown> | string | undefined): Vec<unknown> | undefined =>
    typeof element === 'object' && document.current?.workspace.files.includes(element.file) && element.exists
      ? element
      : undefined;
  const element = computed(() => ifOpen(chosen.value));
  const elements = computed(() => present([...earlier.value, chosen.value].map(ifOpen)));

  /** What was selected before, and what going back has left; the nearest is last in each. */
  const trail = shallowRef<Record<'back' | 'forward', Vec<unknown>[]>>({ back: [], forward: [] });
  watch(
    () => document.workspace,
    () => (trail.value = { back: [], forward: [] }),
    { flush: 'sync' },
  );
  const stopIn = (direction: 'back' | 'forward'): number =>
    trail.value[direction].findLastIndex((each) => ifOpen(each) && each !== element.value);
  const withCurrent = (list: Vec<unknown>[]): Vec<unknown>[] => present([...list, element.value]).slice(-REMEMBERED);

  function choose(next: Vec<unknown> | string | undefined): void {
    if (next !== chosen.value) trail.value = { back: withCurrent(trail.value.back), forward: [] };
    chosen.value = next;
  }

  function go(direction: 'back' | 'forward'): void {
    const [at, ahead] = [stopIn(direction), trail.value[direction]];
    if (at < 0) return;
    const other = direction === 'back' ? 'forward' : 'back';
    trail.value = { ...trail.value, [direction]: ahead.slice(0, at), [other]: withCurrent(trail.value[other]) };
    chosen.value = ahead[at];
    earlier.value = [];
    reveals.value++;
  }

  function selectAll(all: readonly Vec<unknown>[]): void {
    choose(all.at(-1));
    earlier.value = all.slice(0, -1).filter((each) => each.file === all.at(-1)!.file);
  }

  function select(next: Vec<unknown> | string | undefined): void {
    choose(next);
    earlier.value = [];
  }

  return {
    element,
    elements,
    /** Those that can be renamed and deleted. */
    editable: computed(() => elements.value.filter(isSubject)),
    selectAll,
    toggle: (one: Vec<unknown>) =>
      selectAll(
        elements.value.includes(one) ? elements.value.filter((each) => each !== one) : [...elements.value, one],
      ),
    reveals,
    hovered: computed(() => ifOpen(pointed.value)),
    member: computed(() =>
      typeof chosen.value === 'string' ? document.current?.workspace.member(chosen.value) : undefined,
    ),
    splice: computed(() => {
      const part = document.current && element.value?.as('OccurrenceOrUsage');
      return part && readSplice(part);
    }),
    select,
    go,
    canGo: (direction: 'back' | 'forward') => stopIn(direction) >= 0,
    hover: (next: Vec<unknown> | undefined) => void (pointed.value = next),
    reveal(next: Vec<unknown>): void {
      select(next);
      reveals.value++;
    },
  };
});
