// The optimiser's clearance, locks and exclusions. They are kept on this machine, so that the file stays as it is.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import * as z from 'zod';
import { documentOf } from '../../../core/commands/containers';
import type { Part } from '../../../core/harness/parts/parts';
import { hostOf } from '../../../core/harness/splices/splice-host';
import { readSplice, splicesOnNode } from '../../../core/harness/splices/splices';
import { endsOf, type Segment } from '../../../core/harness/topology/topology';
import { present, unique } from '../../../core/lists';
import { ofClass, type Vec } from '../../../core/model/vec';
import { DEFAULT_CLEARANCE_MM } from '../../../core/optimiser/allowed-ranges';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';

const KEY = 'optimiser';
const mark = z.object({ document: z.string(), id: z.string(), name: z.string() });
const stored = z.object({
  version: z.literal(1),
  clearanceMm: z.number().nonnegative(),
  locked: z.array(mark),
  excluded: z.array(mark),
});
type Stored = z.output<typeof stored>;
type Mark = z.output<typeof mark>;
type List = 'locked' | 'excluded';

function read(): Stored {
  try {
    return stored.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return { version: 1, clearanceMm: DEFAULT_CLEARANCE_MM, locked: [], excluded: [] };
  }
}

/** By its document, not its file, so that it outlasts Save as and a new version. */
function markOf(element: Vec<unknown>): Mark {
  const owner = documentOf(element);
  return {
    document: `${owner.text('CompanyName')}/${owner.text('DocumentNumber')}`,
    id: element.id,
    name: element.name,
  };
}

function isMarkOf(element: Vec<unknown>, { document, id, name }: Mark): boolean {
  return id === element.id && name === element.name && document === markOf(element).document;
}

/** With the other pieces that splices have made of it, since any of them may be the one that is left when they go. */
function wholeOf(segment: Segment): Segment[] {
  const pieces = new Set([segment]);
  for (const piece of pieces) {
    const hosts = present(endsOf(piece).flatMap(splicesOnNode).map(hostOf)).map((host) =>
      host.map((step) => step.segment),
    );
    for (const each of hosts.filter((host) => host.includes(piece)).flat()) pieces.add(each);
  }
  return [...pieces];
}

export const useSpliceRules = defineStore('spliceRules', () => {
  const [document, drawing, selection] = [useDocument(), useDrawing(), useSelection()];
  const state = shallowRef(read());

  function store(changes: Partial<Stored>): void {
    state.value = { ...state.value, ...changes };
    localStorage.setItem(KEY, JSON.stringify(state.value));
  }

  function marked(list: List): Vec<unknown>[] {
    const file = document.current && drawing.topology?.file;
    return state.value[list].flatMap((each) => present([file?.byId(each.id)]).filter((found) => isMarkOf(found, each)));
  }

  function toggle(list: List, elements: readonly Vec<unknown>[], isOn: boolean): void {
    const others = state.value[list].filter((each) => !elements.some((element) => isMarkOf(element, each)));
    store({ [list]: isOn ? others : [...others, ...elements.map(markOf)] });
  }

  const locked = computed(() => ofClass(marked('locked'), 'OccurrenceOrUsage').filter(readSplice));
  const excluded = computed(() => unique(ofClass(marked('excluded'), 'TopologySegment').flatMap(wholeOf)));
  return {
    clearanceMm: computed(() => state.value.clearanceMm),
    locked,
    excluded,
    selectedSplices: computed(() => ofClass(selection.elements, 'OccurrenceOrUsage').filter(readSplice)),
    selectedSegments: computed(() => ofClass(selection.elements, 'TopologySegment')),
    setClearance: (clearanceMm: number) => store({ clearanceMm }),
    toggleLock: (parts: readonly Part[]) =>
      toggle(
        'locked',
        parts,
        parts.every((part) => locked.value.includes(part)),
      ),
    toggleExclusion: (segments: readonly Segment[]) =>
      toggle(
        'excluded',
        unique(segments.flatMap(wholeOf)),
        segments.every((each) => excluded.value.includes(each)),
      ),
  };
});
