// Which elements belong to the chosen 100% harness. A choice only filters the view: edits see the whole harness.
import { memoize, memoUntilEdit } from '../../cache';
import { getOrCreate, present, unique } from '../../lists';
import type { Vec, VecFile } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';
import { routingsOf, type Routing, type Wire } from '../wires/wires';
import { arePossibleTogether, impliedBy, moduleConditions, type Option } from './options';
import { allOf, ALWAYS, pathRule, presenceRuleOf, type CompoundRule, type PresenceRule } from './presence-rules';
import { isModule, modulesIn, modulesUnder } from './structures';

export { inWholeHarness } from '../../cache/whole-harness';

/**
 * Chooses modules, harness configurations and variant configurations. A file that has none of them shows everything.
 */
export function choose(files: readonly VecFile[], chosen: readonly Option[]): void {
  for (const file of files) file.choose(chosen.filter((each) => each.file === file));
}

export const hasChoice = (file: VecFile): boolean => file.choice !== undefined;

/**
 * The chosen options, with each harness configuration replaced by its modules. If only variant configurations are
 * chosen, the modules that have no condition are included too.
 */
export function chosenOptions(file: VecFile): Option[] {
  const chosen = (file.choice ?? []).filter((each) => each.exists) as Option[];
  const named = chosen.flatMap((each): Option[] => {
    const structure = each.as('PartStructureSpecification');
    return !structure || isModule(structure) ? [each] : modulesUnder(structure);
  });
  const isByCondition = chosen.every((each) => each.is('VariantConfiguration'));
  return unique([...named, ...(isByCondition ? modulesIn(file).filter((each) => !moduleConditions(each)[0]) : [])]);
}

/** Returns a test for whether a rule is met when these options are chosen. */
function ruleTestFor(options: readonly Option[], allThereIs: boolean): (rule: PresenceRule) => boolean {
  const isImplied = impliedBy(options, allThereIs);
  const results = new Map<PresenceRule, boolean>();
  const isMet = (rule: PresenceRule): boolean => getOrCreate(results, rule, evaluate);
  const evaluate = (rule: PresenceRule): boolean =>
    !('of' in rule) ? isImplied(rule) : rule.needs === 'all' ? rule.of.every(isMet) : rule.of.some(isMet);
  return isMet;
}

const ruleTestForChoice = memoUntilEdit((file: VecFile) => ruleTestFor(chosenOptions(file), true));

/** The plugs that are left out because a contact of the chosen harness takes their cavity. */
const replacedPlugs = memoUntilEdit((file: VecFile): Set<Part | undefined> => {
  const mountings = file
    .all('CavityMounting')
    .filter((each) => each.ref('ReplacedPlug') && ruleTestForChoice(file)(presenceRuleOf(each)));
  return new Set(present(mountings.flatMap((each) => each.refs('ReplacedPlug')).map(partOf)));
});

/** Everything is present while nothing is chosen. An element inside a part is present if the part is. */
export function isPresent(element: Vec<unknown>): boolean {
  const { file } = element;
  return (
    !hasChoice(file) || (ruleTestForChoice(file)(presenceRuleOf(element)) && !replacedPlugs(file).has(partOf(element)))
  );
}

/** Whether the choice includes the module or meets the variant configuration, directly or by implication. */
export const isInForce = (option: Option): boolean => hasChoice(option.file) && ruleTestForChoice(option.file)(option);

/** The wire's routings that fit the choice. A wire that is itself left out keeps all of its routings. */
export function chosenRoutingsOf(wire: Wire): readonly Routing[] {
  const routings = routingsOf(wire);
  if (!hasChoice(wire.file) || !isPresent(wire)) return routings;
  return routings.filter((routing) => ruleTestForChoice(wire.file)(pathRule(routing)));
}

const MAX_COMBINATIONS = 2000;

/** The combinations of options that meet the rule and can be chosen together. Undefined if there are too many. */
function combinationsMeeting(rule: PresenceRule): Option[][] | undefined {
  return 'of' in rule ? combinationsMeetingCompound(rule) : [[rule]];
}

const combinationsMeetingCompound = memoize(({ needs, of }: CompoundRule): Option[][] | undefined => {
  let found: Option[][] = needs === 'all' ? [[]] : [];
  for (const more of of.map(combinationsMeeting)) {
    if (!more || (needs === 'all' && found.length * more.length > MAX_COMBINATIONS)) return undefined;
    if (needs === 'any') found = unique([...found, ...more]);
    else
      found = found
        .flatMap((options) => more.map((others) => unique([...options, ...others])))
        .filter(arePossibleTogether);
  }
  return found;
});

/**
 * Whether one harness can have both elements, whatever is chosen. It is false only if their expressions, a module
 * family or a family of variant codes rule that out.
 */
export function canCoexist(a: Vec<unknown>, b: Vec<unknown>): boolean {
  return combinationsMeeting(allOf([presenceRuleOf(a), presenceRuleOf(b)]))?.length !== 0;
}

const isReplaceablePlug = (element: Vec<unknown>): boolean =>
  partOf(element)
    ?.children('Role')
    .some((role) => role.usedBy('CavityMounting', 'ReplacedPlug').length > 0) ?? false;

const ruleTestForCombination = memoize((options: Option[]) => ruleTestFor(options, false));

/** Whether the file shows that every harness with `b` has `a` too, whatever is chosen. */
export function isPresentWhenever(a: Vec<unknown>, b: Vec<unknown>): boolean {
  return (a === b || !isReplaceablePlug(a)) && isMetWhenever(presenceRuleOf(a), presenceRuleOf(b));
}

export function isMetWhenever(rule: PresenceRule, given: PresenceRule): boolean {
  if (rule === ALWAYS || rule === given) return true;
  return combinationsMeeting(given)?.every((options) => ruleTestForCombination(options)(rule)) ?? false;
}
