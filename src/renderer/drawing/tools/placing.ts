// The tools that take one or more places on the harness: parts, clips, protections, dimensions and the measure.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Command } from '../../../core/commands';
import { numberedName } from '../../../core/commands/naming';
import { seriesDistances } from '../../../core/commands/placements/place-series';
import { messageOf, refuse } from '../../../core/errors';
import { roleOf, type PartKind } from '../../../core/harness/parts/parts';
import { pointLocationsOf } from '../../../core/harness/routes/routes';
import { positionAlong, waysBetween } from '../../../core/harness/topology/path-measures';
import { positionOf, type Position } from '../../../core/harness/topology/positions';
import { shortestWalk } from '../../../core/harness/topology/router';
import { extentOfWalk, walkLengthMm } from '../../../core/harness/topology/walks';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { usePartChoice, type Subject } from '../../features/parts/part-choice';
import { lengthIn, toleranceIn } from '../../ui/typed-measures';
import { useDrawing } from '../store';
import { slidWalk, type Pick } from './pick';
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

export const measurementPointsOf = ({ anchor }: Pick): string[] =>
  (anchor &&
    roleOf(anchor.part, 'PlaceableElementRole')
      ?.ref('PlaceableElementSpecification')
      ?.children('MeasurementPoint')
      .map(({ name }) => name)) ??
  [];

export const usePlacing = defineStore('placing', () => {
  const [document, drawing, parts] = [useDocument(), useDrawing(), usePartChoice()];
  const mode = ref<PlacingTool>('part');
  const picks = shallowRef<Pick[]>([]);
  const [name, tolerance, spacing, first] = [ref(''), ref(''), ref('150'), ref('0')];
  /** Makes a dimension a fixed one. */
  const value = ref('');
  const wayIndex = ref(0);
  /** For each pick of a dimension: the measurement point that stands for its part, if any. */
  const measuredTo = ref(['', '']);

  const needed = computed(() => (mode.value === 'part' ? Math.max(parts.pointNames.length, 1) : 2));
  const isComplete = computed(() => picks.value.length >= needed.value);
  /** A measurement point counts as being at its part's first location. */
  function endAt(i: number): Position {
    const { position, anchor } = picks.value[i]!;
    return (anchor && measuredTo.value[i] && positionOf(pointLocationsOf(anchor.part)[0])) || position;
  }
  const ways = computed(() => (mode.value !== 'part' && isComplete.value ? waysBetween(endAt(0), endAt(1)) : []));
  /** Up to the pointer, until the second place is taken. */
  const way = computed(() => {
    if (mode.value === 'part' || picks.value.length !== 1) return ways.value[wayIndex.value] ?? ways.value[0];
    const pointed = useTool().pick;
    return pointed && shortestWalk(picks.value[0]!.position, [pointed.position]);
  });
  /** What the drawing lights and measures: the way of a tool, or of a protection whose end is dragged. */
  const wayInHand = computed(() => {
    const { slid, pick, isPlacing } = useTool();
    return slid ? slidWalk(slid, pick?.position) : isPlacing ? way.value : undefined;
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
    const walk = mode.value === 'clips' ? way.value : undefined;
    try {
      const distances = walk ? seriesDistances(extentOfWalk(walk), lengthIn(spacing.value), lengthIn(first.value)) : [];
      return { positions: distances.map((each) => positionAlong(walk!, each)) };
    } catch (error) {
      return { positions: [], problem: messageOf(error) };
    }
  });

  function command(): Command {
    const member = document.memberOf(drawing.topology!);
    const [a, b] = picks.value as [Pick, Pick];
    const limits = toleranceIn(tolerance.value.trim()) ?? undefined;
    const place = ({ at }: Pick) => ('node' in at ? at : { ...at, tolerance: limits });
    const via = way.value?.steps.map(({ segment }) => segment.id);
    const given = name.value.trim() || suggestedName.value;
    if (mode.value === 'dimension') {
      const [from, to] = [a, b].map(({ at, anchor }, i) =>
        anchor ? { part: anchor.part.id, point: measuredTo.value[i] || anchor.point } : at,
      );
      const valueMm = value.value.trim() ? lengthIn(value.value) : undefined;
      if (valueMm === undefined && way.value && walkLengthMm(way.value) === undefined)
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
    if (!isDimension) parts.settle();
    // The tool stays in hand for the next one of its kind.
    if (isDimension || !wasListed) useTool().choose(mode.value);
  }

  function add(pick: Pick): void {
    const kept = isComplete.value && mode.value === 'measure' ? [] : picks.value.slice(0, needed.value - 1);
    picks.value = [...kept, pick];
    wayIndex.value = 0;
    measuredTo.value = ['', ''];
    const hasChoice =
      mode.value === 'clips' ||
      ways.value.length > 1 ||
      (mode.value === 'dimension' && picks.value.flatMap(measurementPointsOf).length > 0);
    if (isAwaitingChoice.value && !hasChoice) finish();
  }

  function start(next: PlacingTool, subject?: Subject): void {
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
    wayIndex,
    measuredTo,
    needed,
    ways,
    way,
    wayInHand,
    series,
    suggestedName,
    isAwaitingChoice,
    liveMm: computed(() => (picks.value.length === 1 && way.value ? walkLengthMm(way.value) : undefined)),
    start,
    add,
    finish,
  };
});
