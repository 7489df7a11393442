// The modules and variants that are chosen. The choice lives on the open files, and goes with them.
import { defineStore } from 'pinia';
import { computed, reactive, watch } from 'vue';
import { conflictSteps, type Conflict } from '../../../core/harness/variants/choice-conflicts';
import type { Option } from '../../../core/harness/variants/options';
import { choose, chosenOptions, hasChoice, isInForce, isPresent } from '../../../core/harness/variants/presence';
import { isModule } from '../../../core/harness/variants/structures';
import { wiresOf } from '../../../core/harness/wires/wires';
import type { VecFile } from '../../../core/model/vec';
import { filterTask } from '../../../core/task';
import { useDocument } from '../../document/document';
import { useSliced } from '../../document/slices';

/** `follows`: it is in force because of another choice, and goes only with that. */
export type Tick = 'off' | 'on' | 'follows';

export const useVariants = defineStore('variants', () => {
  const document = useDocument();
  const files = computed(() => [...(document.current?.workspace.files ?? [])]);
  const chosen = computed(
    () => files.value.flatMap((file) => file.choice ?? []).filter((each) => each.exists) as Option[],
  );
  const named = computed(() => new Set([...chosen.value, ...files.value.filter(hasChoice).flatMap(chosenOptions)]));
  function* outcomeOf(all: VecFile[]) {
    const conflicts: Conflict[] = [];
    for (const file of all) conflicts.push(...(yield* conflictSteps(file)));
    const wires = all.flatMap(wiresOf);
    return { conflicts, wires: wires.length, chosenWires: (yield* filterTask(wires, isPresent)).length };
  }
  /** None while nothing is chosen. */
  const { result: outcome } = useSliced(
    'list',
    () => document.workspace,
    () => (chosen.value.length > 0 ? outcomeOf(files.value) : undefined),
  );
  const conflicts = computed(() => outcome.value?.conflicts ?? []);
  /** The branches of the tree that the user has opened or closed. */
  const flipped = reactive(new Set<string>());
  watch(
    () => document.workspace?.history,
    () => flipped.clear(),
  );

  function set(options: readonly Option[]): void {
    choose(files.value, options);
    document.refresh();
  }

  const tickOf = (option: Option): Tick => (named.value.has(option) ? 'on' : isInForce(option) ? 'follows' : 'off');

  /** A harness configuration replaces the modules that were chosen. Changing one of its modules dissolves it. */
  function toggle(option: Option): void {
    const tick = tickOf(option);
    if (tick === 'follows') return;
    const structure = option.as('PartStructureSpecification');
    const [own, elsewhere] = [true, false].map((is) =>
      chosen.value.filter((each) => (each.file === option.file) === is),
    );
    const kept = !structure
      ? own!
      : !isModule(structure)
        ? own!.filter((each) => each.is('VariantConfiguration'))
        : hasChoice(option.file)
          ? chosenOptions(option.file)
          : [];
    set([...elsewhere!, ...(tick === 'on' ? kept.filter((each) => each !== option) : [...kept, option])]);
  }

  return { files, chosen, conflicts, outcome, flipped, tickOf, toggle, clear: () => set([]) };
});
