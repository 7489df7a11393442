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

export interface Review extends Proposal {
  /** A declined proposal shows what it would save if all were accepted. */
  verdict: 'accepted' | 'declined' | 'stays';
}

export const useOptimiser = defineStore('optimiser', () => {
  const [document, drawing, shell, rules] = [useDocument(), useDrawing(), useShell(), useSpliceRules()];
  /** The splices to plan for. Undefined means all. */
  const only = shallowRef<readonly Part[]>();
  const declined = shallowRef<readonly Part[]>([]);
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
    const { clearanceMm, excluded, locked } = rules;
    const all = only.value && document.current && drawing.topology ? splicePartsOf(drawing.topology.file) : [];
    return { clearanceMm, excluded, locked, splices: only.value?.filter((part) => all.includes(part)) };
  });
  /**
   * The input holds until an edit, and the proposals with none declined until the request changes. Ticks change
   * neither.
   */
  let cached: { input?: OptimiserInput; withAllAccepted?: Proposal[] } = {};
  watch([isShown, () => document.current, () => drawing.topology], () => (cached = {}), { flush: 'sync' });
  watch(request, () => (cached = { input: cached.input }), { flush: 'sync' });

  /** The accepted splices are planned again with the declined ones locked, just as the edit will plan them. */
  function* planReviewsTask(): Task<Review[]> {
    // A watcher may replace `cached` during a pause, and stale results must not reach the new object.
    const own = cached;
    const input = (own.input ??= yield* readOptimiserInputTask(document.workspace!, drawing.topology!.file));
    const withAllAccepted = (own.withAllAccepted ??= (yield* planSplicesTask(input, request.value)).proposals);
    const locked = [...rules.locked, ...declined.value];
    const proposals =
      declined.value.length > 0
        ? (yield* planSplicesTask(input, { ...request.value, locked })).proposals
        : withAllAccepted;
    return proposals.map((each, i) =>
      declined.value.includes(each.splice.inFile.part) && !rules.locked.includes(each.splice.inFile.part)
        ? { ...withAllAccepted[i]!, verdict: 'declined' }
        : { ...each, verdict: each.to ? 'accepted' : 'stays' },
    );
  }

  // A proposal names segments that the next change may remove.
  watch(
    () => document.current,
    () => (reviews.value = []),
    { flush: 'sync' },
  );
  watch(
    () => drawing.topology,
    () => ([only.value, declined.value] = [undefined, []]),
  );
  watch([isShown, () => document.current], () => (isConfirmed.value = false), { flush: 'sync' });
  watch(
    () =>
      isShown.value &&
      !unconfirmedCount.value && [
        document.current,
        drawing.topology,
        only.value,
        declined.value,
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

  function apply(): void {
    const ids = (elements: readonly { id: string; exists: boolean }[]) =>
      elements.filter((each) => each.exists).map(({ id }) => id);
    const command: Command = {
      op: 'optimiseSplices',
      splices: request.value.splices && ids(request.value.splices),
      clearanceMm: rules.clearanceMm,
      locked: ids([...rules.locked, ...declined.value]),
      excludedSegments: ids(rules.excluded),
      member: document.memberOf(drawing.topology!),
    };
    document.runLong('Optimise splices', [command], () => {
      declined.value = [];
      shell.bottomTab = only.value = undefined;
    });
  }

  return {
    only,
    declined,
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
      [only.value, declined.value, shell.bottomTab] = [parts, [], OPTIMISER_TAB];
    },
    toggle(part: Part): void {
      const others = declined.value.filter((each) => each !== part);
      declined.value = others.length < declined.value.length ? others : [...others, part];
    },
    acceptAll(isOn: boolean): void {
      declined.value = isOn
        ? []
        : reviews.value.filter(({ verdict }) => verdict !== 'stays').map(({ splice }) => splice.inFile.part);
    },
  };
});
