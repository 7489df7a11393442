// The preview of choosing terminals and seals, and the user's answers where several parts fit.
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { inWholeHarness } from '../../../../core/cache/whole-harness';
import { connectorOf } from '../../../../core/harness/connectors/cavities';
import {
  fittingPlanTask,
  isFittedWith,
  onlyFitOf,
  type Candidate,
  type FittingCase,
  type ReplaceScope,
} from '../../../../core/harness/connectors/fitting-cases';
import { wiresOfNeed, type SealScope } from '../../../../core/harness/connectors/fitting-needs';
import { kindOf, partOf, partsOf, type Part } from '../../../../core/harness/parts/parts';
import { groupBy, present, unique } from '../../../../core/lists';
import { partKey } from '../../../../core/package/package-index';
import { wrapTask } from '../../../../core/task';
import { useDocument } from '../../../document/document';
import { useSelection } from '../../../document/selection';
import { useSliced } from '../../../document/slices';
import { numberChoice } from '../part-numbers';

export const keyOfCandidate = ({ entry }: Candidate): string => partKey(entry.versions[0]!);
const isConnector = (part: Part): boolean => kindOf(part) === 'connector';

export const useTerminalChoice = defineStore('terminalChoice', () => {
  const document = useDocument();
  const isOpen = ref(false);
  const selected = shallowRef<Part[]>([]);
  const options = reactive<{ isForAll: boolean; seals: SealScope; replace: ReplaceScope }>({
    isForAll: true,
    seals: 'sealed',
    replace: 'none',
  });
  /** By the case's key, the chosen part's key. An empty one leaves the case as it is. */
  const answers = reactive(new Map<string, string>());
  watch(
    () => document.workspace,
    () => (isOpen.value = false),
    { flush: 'sync' },
  );

  const connectors = computed(() => {
    const files = isOpen.value ? (document.current?.workspace.files ?? []) : [];
    return options.isForAll ? files.flatMap(partsOf).filter(isConnector) : selected.value.filter((each) => each.exists);
  });
  const { result: plan, isWorking } = useSliced(
    'request',
    () => document.workspace,
    () =>
      isOpen.value && document.current
        ? wrapTask(fittingPlanTask(document.current.workspace, connectors.value, { ...options }), inWholeHarness)
        : undefined,
  );
  const cases = computed(() => plan.value?.cases ?? []);

  function chosenFor(each: FittingCase): Candidate | undefined {
    const answer = answers.get(each.key);
    return answer === undefined ? onlyFitOf(each) : each.candidates.find((own) => keyOfCandidate(own) === answer);
  }

  /** The undecided cases that the part chosen for this one is known to fit too. */
  function openCasesLike(each: FittingCase): FittingCase[] {
    const answer = answers.get(each.key);
    const takes = ({ candidates }: FittingCase) =>
      candidates.some((own) => !own.doubt && keyOfCandidate(own) === answer);
    return answer ? cases.value.filter((other) => !answers.has(other.key) && !onlyFitOf(other) && takes(other)) : [];
  }

  /** XML ids are local to a file, so each file gets a command. */
  function apply(): void {
    const commands = [...groupBy(connectors.value, document.memberOf)].map(([member, parts]) => {
      const choices = cases.value.flatMap((each) => {
        const need = each.needs.find(({ cavity }) => cavity.role.file === parts[0]!.file);
        if (!need || !answers.has(each.key)) return [];
        const chosen = chosenFor(each);
        return {
          connector: connectorOf(need.cavity).id,
          cavity: need.cavity.reference!.id,
          wire: wiresOfNeed(need)[0]?.id,
          [each.fitting]: chosen ? numberChoice(chosen.entry) : null,
        };
      });
      const { isForAll, seals, replace } = options;
      const ids = isForAll ? undefined : parts.map(({ id }) => id);
      return { op: 'chooseTerminals' as const, connectors: ids, seals, replace, choices, member };
    });
    isOpen.value = false;
    document.runLong('Choose terminals and seals', commands);
  }

  return {
    isOpen,
    selected,
    options,
    answers,
    plan,
    cases,
    isWorking,
    chosenFor,
    openCasesLike,
    /** The contacts that get a new part. */
    changes: computed(() =>
      cases.value.flatMap((each) => {
        const chosen = chosenFor(each);
        return chosen ? each.needs.filter((need) => !isFittedWith(need, chosen.entry)) : [];
      }),
    ),
    apply,
    open(parts = present(useSelection().elements.map(partOf))): void {
      selected.value = unique(parts).filter(isConnector);
      Object.assign(options, { isForAll: selected.value.length === 0, seals: 'sealed', replace: 'none' });
      answers.clear();
      isOpen.value = true;
    },
  };
});
