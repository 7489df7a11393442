// The findings of the checks. They follow each edit a moment later, in slices, so that typing never waits.
import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import { findingSteps, repairOf, repairSteps, RULES } from '../../../core/checks';
import type { Context, Finding, Rule } from '../../../core/checks/rule';
import { messageOf } from '../../../core/errors';
import { sum } from '../../../core/lists';
import type { Task } from '../../../core/task';
import { counted } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { runInSlices } from '../../document/slices';
import { useLimits } from './limits';
import { useSchemaCheck } from './schema-check';

const PAUSE_MS = 250;

/** A rule that fails must not pass for one that found nothing. */
function* attempt(rule: Rule, context: Context): Task<Finding[]> {
  try {
    return yield* findingSteps(rule, context);
  } catch (error) {
    console.error(error);
    return [{ rule, severity: 'warning', message: `This check could not finish: ${messageOf(error)}` }];
  }
}

export const useProblems = defineStore('problems', () => {
  const [document, settings, messages] = [useDocument(), useLimits(), useMessages()];
  const own = shallowRef<Finding[]>([]);
  const isChecking = ref(false);
  const context = computed(
    () => document.current && { workspace: document.current.workspace, limits: settings.limits },
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  let drop: (() => void) | undefined;

  function* checking(now: Context): Task {
    const found: Finding[][] = [];
    for (const rule of RULES) {
      found.push(yield* attempt(rule, now));
      yield;
    }
    own.value = found.flat();
    isChecking.value = false;
  }

  function stop(): void {
    clearTimeout(timer);
    drop?.();
    drop = undefined;
  }

  watch(
    context,
    (now, before) => {
      stop();
      if (now?.workspace !== before?.workspace) own.value = [];
      isChecking.value = !!now;
      if (now) timer = setTimeout(() => (drop = runInSlices('checks', checking(now))), PAUSE_MS);
    },
    { immediate: true, flush: 'sync' },
  );
  onScopeDispose(stop);

  const schema = useSchemaCheck();
  const findings = computed(() => [...own.value, ...schema.findings]);

  return {
    findings,
    isChecking,
    counts: computed(() => {
      const counts = { error: 0, warning: 0, info: 0 };
      for (const { severity } of findings.value) counts[severity]++;
      return counts;
    }),
    show({ element, member }: Finding): void {
      if (element?.exists) useSelection().reveal(element);
      else if (member) useSelection().select(member);
    },
    repairOne: (finding: Finding) => !isChecking.value && document.run(repairOf(document.workspace!, finding)!),
    repairRules(rules?: Rule[]): void {
      document.attemptLong(
        'Repair',
        (isCancelled) => repairSteps(context.value!, rules, isCancelled),
        ({ notices, repaired }) => {
          messages.notify(notices, document.workspace!.history.checkpoint);
          messages.status = `Repaired ${counted(sum([...repaired.values()]), 'finding')}`;
        },
      );
    },
  };
});
