// The places and the form values of the tools that place parts, clips, protections and dimensions, or measure.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { numberedName } from '../../../../core/commands/naming';
import type { PartKind } from '../../../../core/harness/parts/parts';
import { fixedLengthIn, fixedLengthOf } from '../../../../core/harness/placements/fixed-lengths';
import { onWaysOf } from '../../../../core/harness/placements/on-way-placements';
import { pointLocationsOf } from '../../../../core/harness/routes/routes';
import { fractionsFor } from '../../../../core/harness/topology/measurement-points';
import { alternativeWalks, walkOfLength } from '../../../../core/harness/topology/path-measures';
import { elementAt, positionOf, type Position } from '../../../../core/harness/topology/positions';
import { shortestWalk } from '../../../../core/harness/topology/router';
import { positionOfPoint } from '../../../../core/harness/topology/spans';
import { membershipAlong } from '../../../../core/harness/variants/neighbours';
import type { Structure } from '../../../../core/harness/variants/structures';
import { present } from '../../../../core/lists';
import { useDocument } from '../../../document/document';
import { usePartChoice, type PartToPlace } from '../../../features/parts/part-choice';
import { useDrawing } from '../../store';
import type { PickedPlace } from './pick';
import { useTool, type PlacingTool } from './store';

const PREFIXES: Partial<Record<PartKind, string>> = {
  connector: 'X',
  terminal: 'RT',
  fixing: 'F',
  grommet: 'G',
  channel: 'CH',
  tube: 'T',
  tape: 'T',
  protection: 'T',
};
const USUAL_TYPES: Partial<Record<PlacingTool, 'connector' | 'tape'>> = { part: 'connector', protection: 'tape' };

export const usePlacing = defineStore('placing', () => {
  const [document, drawing, parts, tool] = [useDocument(), useDrawing(), usePartChoice(), useTool()];
  const mode = ref<PlacingTool>('part');
  const picks = shallowRef<PickedPlace[]>([]);
  const [name, tolerance, spacing, first] = [ref(''), ref(''), ref('150'), ref('0')];
  /** A value typed here makes the dimension a fixed one. */
  const value = ref('');
  const walkIndex = ref(0);
  /** For each pick of a dimension: the measurement point that stands for its part, if any. */
  const measuredTo = ref(['', '']);

  /** A part takes one place for each of its placement points. All else runs along a path between two. */
  const isPath = computed(() => mode.value !== 'part');
  const needed = computed(() => (isPath.value ? 2 : Math.max(parts.pointNames.length, 1)));
  const isComplete = computed(() => picks.value.length >= needed.value);
  /** A measurement point counts as being at its part's first location, or on its protection. */
  function endAt(i: number): Position {
    const { position, anchor } = picks.value[i]!;
    const point = measuredTo.value[i];
    if (!anchor || !point) return position;
    const [placement] = onWaysOf(anchor.part);
    const onProtection = placement && positionOfPoint({ placement, fraction: fractionsFor([point])[0]! });
    return positionOf(pointLocationsOf(anchor.part)[0]) ?? onProtection ?? position;
  }
  /** The length that the protection to be placed comes in, if it has one. */
  const fixedMm = computed(() => {
    const { part, entry } = parts.subject;
    if (mode.value !== 'protection') return undefined;
    return part ? fixedLengthOf(part) : entry && fixedLengthIn(entry.specifications);
  });
  /** Whether the second place only gives the direction, and the part's length gives the end. */
  const keepsLength = ref(true);
  const walks = computed(() => (isPath.value && isComplete.value ? alternativeWalks(endAt(0), endAt(1)) : []));
  /** The chosen walk. Until the second place is picked, it ends at the pointer. */
  const pickedWalk = computed(() => {
    if (!isPath.value || picks.value.length !== 1) return walks.value[walkIndex.value] ?? walks.value[0];
    return tool.pick && shortestWalk(picks.value[0]!.position, [tool.pick.position]);
  });
  const fittedWalk = computed(() =>
    pickedWalk.value && fixedMm.value && keepsLength.value ? walkOfLength(pickedWalk.value, fixedMm.value) : undefined,
  );
  const walk = computed(() => fittedWalk.value ?? pickedWalk.value);
  const suggestedName = computed(() => {
    const file = document.current && drawing.topology?.file;
    if (!file) return '';
    return mode.value === 'dimension'
      ? numberedName(file, 'Dimension', 'D')
      : numberedName(file, 'OccurrenceOrUsage', PREFIXES[parts.kind] ?? 'P');
  });

  const modules = shallowRef<Structure[]>();
  /** What runs where the part goes. Until a place is picked, that is at the pointer. */
  const neighbours = computed(() => {
    const taken = picks.value.length > 0 ? picks.value : present([tool.pick]);
    const places = walk.value?.steps[0]
      ? walk.value.steps.map(({ segment }) => segment)
      : taken.map(({ position }) => elementAt(position));
    return document.current && places.length > 0 ? membershipAlong(places) : undefined;
  });

  /** Once all places are picked, a further one replaces the last. */
  function add(pick: PickedPlace): void {
    picks.value = [...picks.value.slice(0, needed.value - 1), pick];
    walkIndex.value = 0;
    measuredTo.value = ['', ''];
  }

  function start(next: PlacingTool, subject?: PartToPlace): void {
    mode.value = next;
    name.value = tolerance.value = value.value = '';
    picks.value = [];
    keepsLength.value = true;
    modules.value = undefined;
    parts.choose(subject ?? { type: USUAL_TYPES[next] ?? 'fixing' });
    tool.choose(next);
  }

  watch(
    () => tool.tool,
    () => (picks.value = []),
    { flush: 'sync' },
  );
  watch(
    () => parts.pointNames.join(),
    () => !isPath.value && (picks.value = []),
    { flush: 'sync' },
  );

  return {
    mode,
    picks,
    name,
    tolerance,
    value,
    spacing,
    first,
    walkIndex,
    measuredTo,
    needed,
    isComplete,
    fixedMm,
    keepsLength,
    fittedWalk,
    modules,
    neighbours,
    walks,
    walk,
    suggestedName,
    givenName: computed(() => name.value.trim() || suggestedName.value),
    start,
    add,
  };
});
