// The optimiser's proposals while they are reviewed. Nothing is worked out while its panel is closed.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { inWholeHarnessTask } from '../../../core/cache/whole-harness';
import type { Command } from '../../../core/commands';
import type { Part } from '../../../core/harness/parts/parts';
import { splicePartsOf } from '../../../core/harness/splices/splices';
import { surveySteps, type Survey } from '../../../core/optimiser/input';
import { planSteps, totalOf, type Proposal } from '../../../core/optimiser/plan';
import type { Task } from '../../../core/task';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { inSlices } from '../../document/slices';
import { useDrawing } from '../../drawing/store';
import { useSpliceRules } from './splice-rules';

export const OPTIMISER_TAB = 'optimiser';
/** Lets a tick show, and a few more follow, before the plan is made anew. */
const PAUSE_MS = 120;
/** To plan more splices than this takes minutes. */
const MOST_UNASKED = 150;

export interface Review extends Proposal {
  /** A declined one shows what it would bring if all were accepted. */
  verdict: 'accepted' | 'declined' | 'stays';
}

export const useOptimiser = defineStore('optimiser', () => {
  const [document, drawing, shell, rules] = [useDocument(), useDrawing(), useShell(), useSpliceRules()];
  /** All where there are none. */
  const only = shallowRef<readonly Part[]>();
  const declined = shallowRef<readonly Part[]>([]);
  const reviews = shallowRef<Review[]>([]);
  const isBusy = ref(false);
  let needsFit = false;
  const isShown = computed(() => shell.bottomTab === OPTIMISER_TAB && !!drawing.topology);
  const isInsistedOn = ref(false);
  /** How many splices wait for the user's word before all are planned. */
  const waiting = computed(() => {
    if (!isShown.value || only.value || isInsistedOn.value || !document.current) return 0;
    const { length } = splicePartsOf(drawing.topology!.file);
    return length > MOST_UNASKED ? length : 0;
  });

  const request = computed(() => {
    const { clearanceMm, excluded, locked } = rules;
    const all = only.value && document.current && drawing.topology ? splicePartsOf(drawing.topology.file) : [];
    return { clearanceMm, excluded, locked, splices: only.value?.filter((part) => all.includes(part)) };
  });
  /** Kept while only ticks change. */
  let known: { survey?: Survey; ofAll?: Proposal[] } = {};
  watch([isShown, () => document.current, () => drawing.topology], () => (known = {}), { flush: 'sync' });
  watch(request, () => (known = { survey: known.survey }), { flush: 'sync' });

  /** The accepted ones are planned again with the others in their old places, just as the edit will. */
  function* reviewing(): Task<Review[]> {
    const own = known;
    const survey = (own.survey ??= yield* surveySteps(document.workspace!, drawing.topology!.file));
    const ofAll = (own.ofAll ??= (yield* planSteps(survey, request.value)).proposals);
    const locked = [...rules.locked, ...declined.value];
    const proposals =
      declined.value.length > 0 ? (yield* planSteps(survey, { ...request.value, locked })).proposals : ofAll;
    return proposals.map((each, i) =>
      declined.value.includes(each.subject.splice.part) && !rules.locked.includes(each.subject.splice.part)
        ? { ...ofAll[i]!, verdict: 'declined' }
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
  watch([isShown, () => document.current], () => (isInsistedOn.value = false), { flush: 'sync' });
  watch(
    () =>
      isShown.value &&
      !waiting.value && [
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
      const dropped = new AbortController();
      async function review(): Promise<void> {
        reviews.value = await inSlices('request', inWholeHarnessTask(reviewing()), dropped.signal).catch(
          (error: unknown) => {
            useMessages().fail('No proposals', error);
            return [];
          },
        );
        isBusy.value = false;
        // The panel has taken its share of the window by now.
        if (needsFit) drawing.moveCamera('fit');
        needsFit = false;
      }
      const timer = setTimeout(() => void review(), PAUSE_MS);
      onCleanup(() => (clearTimeout(timer), dropped.abort()));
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
    total: computed(() => totalOf(accepted.value.filter(({ savedMm }) => savedMm !== undefined))),
    isBusy,
    isShown,
    waiting,
    insist: () => void (isInsistedOn.value = true),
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
        : reviews.value.filter(({ verdict }) => verdict !== 'stays').map(({ subject }) => subject.splice.part);
    },
  };
});
