// The tools that take one or more places on the harness: parts, clips, protections, dimensions and the measure.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Command } from '../../../core/commands';
import { numberedName } from '../../../core/commands/naming';
import { seriesDistances } from '../../../core/commands/placements/place-series';
import { messageOf, refuse } from '../../../core/errors';
import { roleOf, type PartKind } from '../../../core/harness/parts/parts';
import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { positionAlong, alternativeWalks } from '../../../core/harness/topology/path-measures';
import { positionOf, type Position } from '../../../core/harness/topology/positions';
import { shortestWalk } from '../../../core/harness/topology/router';
import { extentOfWalk, walkLengthMm } from '../../../core/harness/topology/walks';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { usePartChoice, type PartToPlace } from '../../features/parts/part-choice';
import { lengthIn, toleranceIn } from '../../ui/typed-measures';
import { useDrawing } from '../store';
import { draggedWalk, type PickedPlace } from './pick';
import { useTool, type PlacingTool } from './tool';

const PREFIXES: Partial<Record<PartKind, string>> = {
  connector: 'X',
  fixing: 'F',
  grommet: 'G',
  channel: 'CH',
  tube: 'T',
  tape: 'T',
  protection: 'T',
};
const USUAL = { part: 'connector', clips: 'fixing', protection: 'tape' } as const;

export const measurementPointsOf = ({ anchor }: PickedPlace): string[] =>
  (anchor &&
    roleOf(anchor.part, 'PlaceableElementRole')
      ?.ref('PlaceableElementSpecification')
      ?.children('MeasurementPoint')
      .map(({ name }) => name)) ??
  [];

export const usePlacing = defineStore('placing', () => {
  const [document, drawing, parts] = [useDocument(), useDrawing(), usePartChoice()];
  const mode = ref<PlacingTool>('part');
  const picks = shallowRef<PickedPlace[]>([]);
  const [name, tolerance, spacing, first] = [ref(''), ref(''), ref('150'), ref('0')];
  /** A value typed here makes the dimension a fixed one. */
  const value = ref('');
  const walkIndex = ref(0);
  /** For each pick of a dimension: the measurement point that stands for its part, if any. */
  const measuredTo = ref(['', '']);

  const needed = computed(() => (mode.value === 'part' ? Math.max(parts.pointNames.length, 1) : 2));
  const isComplete = computed(() => picks.value.length >= needed.value);
  /** A measurement point counts as being at its part's first location. */
  function endAt(i: number): Position {
    const { position, anchor } = picks.value[i]!;
    return (anchor && measuredTo.value[i] && positionOf(pointLocationsOf(anchor.part)[0])) || position;
  }
  const walks = computed(() => (mode.value !== 'part' && isComplete.value ? alternativeWalks(endAt(0), endAt(1)) : []));
  /** The chosen walk. Until the second place is picked, it ends at the pointer. */
  const walk = computed(() => {
    if (mode.value === 'part' || picks.value.length !== 1) return walks.value[walkIndex.value] ?? walks.value[0];
    const pointed = useTool().pick;
    return pointed && shortestWalk(picks.value[0]!.position, [pointed.position]);
  });
  /** The walk that the drawing highlights and measures: that of the tool, or of a protection whose end is dragged. */
  const shownWalk = computed(() => {
    const { draggedLocation, pick, isPlacing } = useTool();
    return draggedLocation ? draggedWalk(draggedLocation, pick?.position) : isPlacing ? walk.value : undefined;
  });
  const isAwaitingChoice = computed(() => isComplete.value && mode.value !== 'measure');
  const suggestedName = computed(() => {
    const file = document.current && drawing.topology?.file;
    if (!file) return '';
    return mode.value === 'dimension'
      ? numberedName(file, 'Dimension', 'D')
      : numberedName(file, 'OccurrenceOrUsage', PREFIXES[parts.kind] ?? 'P');
  });

  const series = computed(() => {
    const along = mode.value === 'clips' ? walk.value : undefined;
    try {
      const distances = along
        ? seriesDistances(extentOfWalk(along), lengthIn(spacing.value), lengthIn(first.value))
        : [];
      return { positions: distances.map((each) => positionAlong(along!, each)) };
    } catch (error) {
      return { positions: [], problem: messageOf(error) };
    }
  });

  function command(): Command {
    const member = document.memberOf(drawing.topology!);
    const [a, b] = picks.value as [PickedPlace, PickedPlace];
    const limits = toleranceIn(tolerance.value.trim()) ?? undefined;
    const place = ({ at }: PickedPlace) => ('node' in at ? at : { ...at, tolerance: limits });
    const via = walk.value?.steps.map(({ segment }) => segment.id);
    const given = name.value.trim() || suggestedName.value;
    if (mode.value === 'dimension') {
      const [from, to] = [a, b].map(({ at, anchor }, i) =>
        anchor ? { part: anchor.part.id, point: measuredTo.value[i] || anchor.point } : at,
      );
      const valueMm = value.value.trim() ? lengthIn(value.value) : undefined;
      if (valueMm === undefined && walk.value && walkLengthMm(walk.value) === undefined)
        refuse('a segment on the way has no length, so the dimension needs a fixed value');
      return { op: 'addDimension', name: given, valueMm, from: from!, to: to!, via, tolerance: limits, member };
    }
    const common = { part: parts.choice(), member };
    const { accessories } = parts;
    if (mode.value === 'clips') {
      const measures = {
        spacingMm: lengthIn(spacing.value),
        firstMm: lengthIn(first.value),
      };
      return {
        op: 'placeSeries',
        prefix: name.value.trim() || 'F',
        from: a.at,
        to: b.at,
        via,
        ...measures,
        accessories,
        ...common,
      };
    }
    if (limits && picks.value.every(({ position }) => position.node))
      refuse('a node has no offset to carry a tolerance; clear it, and add a dimension');
    // The command would move the part of that name.
    if (
      !parts.subject.part &&
      drawing.topology!.file.all('OccurrenceOrUsage').some((part) => part.name === given || part.id === given)
    )
      refuse(`the name "${given}" is taken`);
    const named = { name: parts.subject.part?.id ?? given, ...common };
    if (mode.value === 'protection') return { op: 'placeProtection', from: place(a), to: place(b), via, ...named };
    const points = Object.fromEntries(parts.pointNames.map((point, i) => [point, place(picks.value[i]!)]));
    return { op: 'placePart', ...(needed.value > 1 ? { points } : { at: place(a) }), accessories, ...named };
  }

  function finish(): void {
    const [wasListed, isDimension] = [!!parts.subject.part, mode.value === 'dimension'];
    const made = parts.subject.part?.name ?? (name.value.trim() || suggestedName.value);
    try {
      if (!document.run(command())) return;
    } catch (error) {
      return useMessages().fail('Nothing was placed', error);
    }
    const { file } = drawing.topology!;
    const selection = useSelection();
    const element = isDimension
      ? file.all('Dimension').at(-1)
      : file.all('OccurrenceOrUsage').find((each) => each.name === made);
    selection.select(element);
    name.value = value.value = '';
    if (!isDimension) parts.prepareNext();
    // The tool stays active for the next part or dimension.
    if (isDimension || !wasListed) useTool().choose(mode.value);
  }

  function add(pick: PickedPlace): void {
    const earlier = isComplete.value && mode.value === 'measure' ? [] : picks.value.slice(0, needed.value - 1);
    picks.value = [...earlier, pick];
    walkIndex.value = 0;
    measuredTo.value = ['', ''];
    const hasChoice =
      mode.value === 'clips' ||
      walks.value.length > 1 ||
      (mode.value === 'dimension' && picks.value.flatMap(measurementPointsOf).length > 0);
    if (isAwaitingChoice.value && !hasChoice) finish();
  }

  function start(next: PlacingTool, subject?: PartToPlace): void {
    mode.value = next;
    name.value = tolerance.value = value.value = '';
    picks.value = [];
    parts.choose(subject ?? { type: USUAL[next as keyof typeof USUAL] ?? 'fixing' });
    useTool().choose(next);
  }

  watch(
    () => useTool().tool,
    () => (picks.value = []),
    { flush: 'sync' },
  );
  watch(
    () => parts.pointNames.join(),
    () => mode.value === 'part' && (picks.value = []),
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
    walks,
    walk,
    shownWalk,
    series,
    suggestedName,
    isAwaitingChoice,
    liveMm: computed(() => (picks.value.length === 1 && walk.value ? walkLengthMm(walk.value) : undefined)),
    start,
    add,
    finish,
  };
});
