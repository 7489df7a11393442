// The optimiser's proposals while they are reviewed. Nothing is worked out while its panel is closed.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { inWholeHarnessTask } from '../../../core/cache/whole-harness';
import type { Command } from '../../../core/commands';
import { readOptimiserInputTask } from '../../../core/commands/splices/optimiser-input';
import type { Part } from '../../../core/harness/parts/parts';
import { splicePartsOf } from '../../../core/harness/splices/splices';
import type { OptimiserInput } from '../../../core/optimiser/input';
import { planSplicesTask, totalSaving, type Proposal } from '../../../core/optimiser/plan';
import { reviewTask, type Review } from '../../../core/optimiser/review';
import type { Task } from '../../../core/task';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { inSlices } from '../../document/slices';
import { useDrawing } from '../../drawing/store';
import { useSpliceRules } from './splice-rules';

export const OPTIMISER_TAB = 'optimiser';
/** The wait before planning again, so that a ticked box is painted first and quick ticks share one plan. */
const REPLAN_DELAY_MS = 120;
/** Planning more splices than this takes minutes, so the user is asked first. */
const MAX_UNCONFIRMED = 150;

export const useOptimiser = defineStore('optimiser', () => {
  const [document, drawing, shell, rules] = [useDocument(), useDrawing(), useShell(), useSpliceRules()];
  /** The splices to plan for. Undefined means all. */
  const only = shallowRef<readonly Part[]>();
  /** The moves that the user has ticked or unticked. */
  const ticks = shallowRef<ReadonlyMap<Part, boolean>>(new Map());
  const reviews = shallowRef<Review[]>([]);
  const isBusy = ref(false);
  let needsFit = false;
  const isShown = computed(() => shell.bottomTab === OPTIMISER_TAB && !!drawing.topology);
  const isConfirmed = ref(false);
  /** The number of splices, while the user has yet to confirm planning that many; otherwise 0. */
  const unconfirmedCount = computed(() => {
    if (!isShown.value || only.value || isConfirmed.value || !document.current) return 0;
    const { length } = splicePartsOf(drawing.topology!.file);
    return length > MAX_UNCONFIRMED ? length : 0;
  });

  const request = computed(() => {
    const { clearanceMm, excluded, locked, limits } = rules;
    const all = only.value && document.current && drawing.topology ? splicePartsOf(drawing.topology.file) : [];
    return { ...limits, clearanceMm, excluded, locked, splices: only.value?.filter((part) => all.includes(part)) };
  });
  /**
   * The input holds until an edit, and the proposals with none declined until the request changes. Ticks change
   * neither.
   */
  let cached: { input?: OptimiserInput; withAllAccepted?: Proposal[] } = {};
  watch([isShown, () => document.current, () => drawing.topology], () => (cached = {}), { flush: 'sync' });
  watch(request, () => (cached = { input: cached.input }), { flush: 'sync' });

  function* planReviewsTask(): Task<Review[]> {
    // A watcher may replace `cached` during a pause, and stale results must not reach the new object.
    const own = cached;
    const input = (own.input ??= yield* readOptimiserInputTask(document.workspace!, drawing.topology!.file));
    const withAllAccepted = (own.withAllAccepted ??= (yield* planSplicesTask(input, request.value)).proposals);
    return yield* reviewTask(input, request.value, withAllAccepted, ticks.value);
  }

  // A proposal names segments that the next change may remove.
  watch(
    () => document.current,
    () => (reviews.value = []),
    { flush: 'sync' },
  );
  watch(
    () => drawing.topology,
    () => ([only.value, ticks.value] = [undefined, new Map()]),
  );
  watch([isShown, () => document.current], () => (isConfirmed.value = false), { flush: 'sync' });
  watch(
    () =>
      isShown.value &&
      !unconfirmedCount.value && [
        document.current,
        drawing.topology,
        only.value,
        ticks.value,
        rules.limits,
        rules.clearanceMm,
        rules.locked,
        rules.excluded,
      ],
    (isOpen, _, onCleanup) => {
      isBusy.value = !!isOpen;
      if (!isOpen) return void (reviews.value = []);
      const cancellation = new AbortController();
      async function review(): Promise<void> {
        reviews.value = await inSlices('request', inWholeHarnessTask(planReviewsTask()), cancellation.signal).catch(
          (error: unknown) => {
            useMessages().fail('No proposals', error);
            return [];
          },
        );
        isBusy.value = false;
        // The drawing is fitted only here, once the opened panel has made it smaller.
        if (needsFit) drawing.moveCamera('fit');
        needsFit = false;
      }
      const timer = setTimeout(() => void review(), REPLAN_DELAY_MS);
      onCleanup(() => (clearTimeout(timer), cancellation.abort()));
    },
    { immediate: true },
  );

  const accepted = computed(() => reviews.value.filter(({ verdict }) => verdict === 'accepted'));
  const partOf = ({ splice }: Review): Part => splice.inFile.part;
  /** A tick shows at once, before the plan has followed it. */
  const isTicked = (review: Review): boolean => ticks.value.get(partOf(review)) ?? review.verdict === 'accepted';

  function apply(): void {
    const ids = (elements: readonly { id: string; exists: boolean }[]) =>
      elements.filter((each) => each.exists).map(({ id }) => id);
    const declined = reviews.value.filter(({ verdict }) => verdict === 'declined').map(partOf);
    const command: Command = {
      op: 'optimiseSplices',
      ...rules.limits,
      splices: request.value.splices && ids(request.value.splices),
      clearanceMm: rules.clearanceMm,
      locked: ids([...rules.locked, ...declined]),
      excludedSegments: ids(rules.excluded),
      member: document.memberOf(drawing.topology!),
    };
    document.runLong('Optimise splices', [command], () => {
      ticks.value = new Map();
      shell.bottomTab = only.value = undefined;
    });
  }

  return {
    only,
    isTicked,
    reviews,
    accepted,
    total: computed(() => totalSaving(accepted.value.filter(({ savedMm }) => savedMm !== undefined))),
    isBusy,
    isShown,
    unconfirmedCount,
    confirmPlanAll: () => void (isConfirmed.value = true),
    apply,
    review(parts: readonly Part[] | undefined): void {
      needsFit = !isShown.value;
      [only.value, ticks.value, shell.bottomTab] = [parts, new Map(), OPTIMISER_TAB];
    },
    toggle(review: Review): void {
      ticks.value = new Map(ticks.value).set(partOf(review), !isTicked(review));
    },
    acceptAll(isOn: boolean): void {
      ticks.value = new Map(reviews.value.map((review) => [partOf(review), isOn]));
    },
  };
});
