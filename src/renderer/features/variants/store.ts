// The modules and variants that are chosen. The choice is held by the open files, and ends when they are closed.
import { defineStore } from 'pinia';
import { computed, reactive, watch } from 'vue';
import { findConflictsTask, type Conflict } from '../../../core/harness/variants/choice-conflicts';
import type { Option } from '../../../core/harness/variants/options';
import { choose, chosenOptions, hasChoice, isInForce, isPresent } from '../../../core/harness/variants/presence';
import { isModule } from '../../../core/harness/variants/structures';
import { wiresOf } from '../../../core/harness/wires/wires';
import type { VecFile } from '../../../core/model/vec';
import { filterTask } from '../../../core/task';
import { useDocument } from '../../document/document';
import { useSliced } from '../../document/slices';

/** `follows` means that the option is in force because of another choice, and can be cleared only with that choice. */
type OptionState = 'off' | 'on' | 'follows';

export const useVariants = defineStore('variants', () => {
  const document = useDocument();
  const files = computed(() => [...(document.current?.workspace.files ?? [])]);
  const chosen = computed(
    () => files.value.flatMap((file) => file.choice ?? []).filter((each) => each.exists) as Option[],
  );
  const ticked = computed(() => new Set([...chosen.value, ...files.value.filter(hasChoice).flatMap(chosenOptions)]));
  function* summariseChoiceTask(all: VecFile[]) {
    const conflicts: Conflict[] = [];
    for (const file of all) conflicts.push(...(yield* findConflictsTask(file)));
    const wires = all.flatMap(wiresOf);
    return { conflicts, wires: wires.length, chosenWires: (yield* filterTask(wires, isPresent)).length };
  }
  /** The outcome is undefined while nothing is chosen. */
  const { result: outcome } = useSliced(
    'list',
    () => document.workspace,
    () => (chosen.value.length > 0 ? summariseChoiceTask(files.value) : undefined),
  );
  const conflicts = computed(() => outcome.value?.conflicts ?? []);
  /** The keys of the rows of the module tree that the user has opened or closed. */
  const toggledRows = reactive(new Set<string>());
  watch(
    () => document.workspace?.history,
    () => toggledRows.clear(),
  );

  function set(options: readonly Option[]): void {
    choose(files.value, options);
    document.refresh();
  }

  const stateOf = (option: Option): OptionState =>
    ticked.value.has(option) ? 'on' : isInForce(option) ? 'follows' : 'off';

  /**
   * The options of the same file that toggling `option` starts from. A harness configuration replaces the chosen
   * modules. Toggling a module first expands a chosen configuration into its modules.
   */
  function baseOptionsFor(option: Option): Option[] {
    const structure = option.as('PartStructureSpecification');
    const inSameFile = chosen.value.filter((each) => each.file === option.file);
    if (!structure) return inSameFile;
    if (!isModule(structure)) return inSameFile.filter((each) => each.is('VariantConfiguration'));
    return hasChoice(option.file) ? chosenOptions(option.file) : [];
  }

  function toggle(option: Option): void {
    const state = stateOf(option);
    if (state === 'follows') return;
    const inOtherFiles = chosen.value.filter((each) => each.file !== option.file);
    const base = baseOptionsFor(option);
    set([...inOtherFiles, ...(state === 'on' ? base.filter((each) => each !== option) : [...base, option])]);
  }

  return { files, chosen, conflicts, outcome, toggledRows, stateOf, toggle, clear: () => set([]) };
});
