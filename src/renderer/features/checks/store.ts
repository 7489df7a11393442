// The findings of the checks. The checks run a moment after each edit, in slices, so that typing never waits.
import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import { runRuleTask, repairOf, repairAllTask, RULES } from '../../../core/checks';
import type { CheckContext, Finding, Rule } from '../../../core/checks/rule';
import { messageOf } from '../../../core/errors';
import { partOf } from '../../../core/harness/parts/parts';
import { sum } from '../../../core/lists';
import type { Task } from '../../../core/task';
import { counted } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { runInSlices } from '../../document/slices';
import { useReplacement } from '../replacement/store';
import { useLimits } from './limits';
import { useSchemaCheck } from './schema-check';

const PAUSE_MS = 250;

/** A rule that throws gives a warning, so that it does not pass for a rule that found nothing. */
function* tryRuleTask(rule: Rule, context: CheckContext): Task<Finding[]> {
  try {
    return yield* runRuleTask(rule, context);
  } catch (error) {
    console.error(error);
    return [{ rule, severity: 'warning', message: `This check could not finish: ${messageOf(error)}` }];
  }
}

export const useProblems = defineStore('problems', () => {
  const [document, settings, messages] = [useDocument(), useLimits(), useMessages()];
  const ruleFindings = shallowRef<Finding[]>([]);
  const isChecking = ref(false);
  const context = computed(
    () => document.current && { workspace: document.current.workspace, limits: settings.limits },
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  let cancel: (() => void) | undefined;

  function* checkAllTask(latest: CheckContext): Task {
    const found: Finding[][] = [];
    for (const rule of RULES) {
      found.push(yield* tryRuleTask(rule, latest));
      yield;
    }
    ruleFindings.value = found.flat();
    isChecking.value = false;
  }

  function stop(): void {
    clearTimeout(timer);
    cancel?.();
    cancel = undefined;
  }

  watch(
    context,
    (latest, before) => {
      stop();
      if (latest?.workspace !== before?.workspace) ruleFindings.value = [];
      isChecking.value = !!latest;
      if (latest) timer = setTimeout(() => (cancel = runInSlices('checks', checkAllTask(latest))), PAUSE_MS);
    },
    { immediate: true, flush: 'sync' },
  );
  onScopeDispose(stop);

  const schema = useSchemaCheck();
  const findings = computed(() => [...ruleFindings.value, ...schema.findings]);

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
    repairOne(finding: Finding): void {
      if (isChecking.value) return;
      // The cavities may need mapping, so this repair goes through its dialog.
      if (finding.repair?.op === 'replacePart') useReplacement().open([partOf(finding.element)!], true);
      else document.run(repairOf(document.workspace!, finding)!);
    },
    repairRules(rules?: Rule[]): void {
      document.attemptLong(
        'Repair',
        (isCancelled) => repairAllTask(context.value!, rules, isCancelled),
        ({ notices, repaired }) => {
          messages.notify(notices, document.workspace!.history.checkpoint);
          messages.status = `Repaired ${counted(sum([...repaired.values()]), 'finding')}`;
        },
      );
    },
  };
});
