// The optimiser's settings, locks and exclusions. They are stored on this machine, so that the file stays as it is.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import * as z from 'zod';
import { documentOf } from '../../../core/commands/containers';
import type { Part } from '../../../core/harness/parts/parts';
import type { SpliceRules } from '../../../core/harness/splices/splice-limits';
import { chainAround } from '../../../core/harness/splices/splice-segments';
import { readSplice, splicesOnNode } from '../../../core/harness/splices/splices';
import { endsOf, type Segment } from '../../../core/harness/topology/topology';
import { present, unique } from '../../../core/lists';
import { ofClass, type Vec } from '../../../core/model/vec';
import { DEFAULT_CLEARANCE_MM } from '../../../core/optimiser/allowed-ranges';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { readSetting, writeSetting } from '../../document/stored-settings';
import { useDrawing } from '../../drawing/store';
import { useLimits } from '../checks/limits';

const KEY = 'optimiser';
const elementReference = z.object({ document: z.string(), id: z.string(), name: z.string() });
const storedRules = z.object({
  version: z.literal(1),
  clearanceMm: z.number().nonnegative(),
  bothSides: z.boolean().default(true),
  locked: z.array(elementReference),
  excluded: z.array(elementReference),
});
type StoredRules = z.output<typeof storedRules>;
type ElementReference = z.output<typeof elementReference>;
type ListName = 'locked' | 'excluded';

const DEFAULT_RULES: StoredRules = {
  version: 1,
  clearanceMm: DEFAULT_CLEARANCE_MM,
  bothSides: true,
  locked: [],
  excluded: [],
};

/** An element is identified by its document, not its file, so that a rule outlasts Save as and a new version. */
function referenceTo(element: Vec<unknown>): ElementReference {
  const owner = documentOf(element);
  return {
    document: `${owner.text('CompanyName')}/${owner.text('DocumentNumber')}`,
    id: element.id,
    name: element.name,
  };
}

function matches(element: Vec<unknown>, { document, id, name }: ElementReference): boolean {
  return id === element.id && name === element.name && document === referenceTo(element).document;
}

/** All pieces that splices have split the segment into. Any of them may be the one that is left when the splices go. */
function piecesOf(segment: Segment): Segment[] {
  const pieces = new Set([segment]);
  for (const piece of pieces) {
    const chains = present(endsOf(piece).flatMap(splicesOnNode).map(chainAround)).map((chain) =>
      chain.map((step) => step.segment),
    );
    for (const each of chains.filter((chain) => chain.includes(piece)).flat()) pieces.add(each);
  }
  return [...pieces];
}

export const useSpliceRules = defineStore('spliceRules', () => {
  const [document, drawing, selection] = [useDocument(), useDrawing(), useSelection()];
  const settings = useLimits();
  const state = shallowRef(readSetting(KEY, storedRules) ?? DEFAULT_RULES);
  const bothSides = computed(() => state.value.bothSides);

  function store(changes: Partial<StoredRules>): void {
    state.value = { ...state.value, ...changes };
    writeSetting(KEY, state.value);
  }

  function elementsIn(list: ListName): Vec<unknown>[] {
    const file = document.current && drawing.topology?.file;
    return state.value[list].flatMap((each) => present([file?.byId(each.id)]).filter((found) => matches(found, each)));
  }

  function toggle(list: ListName, elements: readonly Vec<unknown>[], isListed: boolean): void {
    const others = state.value[list].filter((each) => !elements.some((element) => matches(element, each)));
    store({ [list]: isListed ? others : [...others, ...elements.map(referenceTo)] });
  }

  const locked = computed(() => ofClass(elementsIn('locked'), 'OccurrenceOrUsage').filter(readSplice));
  const excluded = computed(() => unique(ofClass(elementsIn('excluded'), 'TopologySegment').flatMap(piecesOf)));
  return {
    clearanceMm: computed(() => state.value.clearanceMm),
    /** What a splice must keep to so that it can be made. The limits are those of the checks. */
    limits: computed((): SpliceRules => {
      const { maxWiresPerSide, maxSideRatio, maxWireRatio, minWireLengthMm } = settings.limits;
      return { maxWiresPerSide, maxSideRatio, maxWireRatio, minWireLengthMm, bothSides: bothSides.value };
    }),
    locked,
    excluded,
    selectedSplices: computed(() => ofClass(selection.elements, 'OccurrenceOrUsage').filter(readSplice)),
    selectedSegments: computed(() => ofClass(selection.elements, 'TopologySegment')),
    setClearance: (clearanceMm: number) => store({ clearanceMm }),
    toggleBothSides: () => store({ bothSides: !bothSides.value }),
    toggleLock: (parts: readonly Part[]) =>
      toggle(
        'locked',
        parts,
        parts.every((part) => locked.value.includes(part)),
      ),
    toggleExclusion: (segments: readonly Segment[]) =>
      toggle(
        'excluded',
        unique(segments.flatMap(piecesOf)),
        segments.every((each) => excluded.value.includes(each)),
      ),
  };
});
