// Which elements belong to the chosen 100% harness. A choice is a view: every edit sees the whole harness.
import { memoUntilEdit } from '../../cache';
import { present, unique } from '../../lists';
import type { Vec, VecFile } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';
import { routingsOf, type Routing, type Wire } from '../wires/wires';
import { holdingWith, moduleConditions, rivalriesAmong, type Option } from './options';
import { allOf, ALWAYS, courseRule, ruleOf, type Rule } from './presence-rules';
import { isModule, modulesIn, modulesUnder } from './structures';

export { inWholeHarness } from '../../cache/whole-harness';

/** Takes modules, harness configurations and variant configurations. A file with none of them shows everything. */
export function choose(files: readonly VecFile[], chosen: readonly Option[]): void {
  for (const file of files) file.choose(chosen.filter((each) => each.file === file));
}

export const hasChoice = (file: VecFile): boolean => file.choice !== undefined;

/** A harness configuration stands for its modules. Where no module is named, those without a condition are in. */
export function chosenOptions(file: VecFile): Option[] {
  const chosen = (file.choice ?? []).filter((each) => each.exists) as Option[];
  const named = chosen.flatMap((each): Option[] => {
    const structure = each.as('PartStructureSpecification');
    return !structure || isModule(structure) ? [each] : modulesUnder(structure);
  });
  const isByCondition = chosen.every((each) => each.is('VariantConfiguration'));
  return unique([...named, ...(isByCondition ? modulesIn(file).filter((each) => !moduleConditions(each)[0]) : [])]);
}

function judgeWith(options: readonly Option[]): (rule: Rule) => boolean {
  const [holds, known] = [holdingWith(options), new Map<Rule, boolean>()];
  const judge = (rule: Rule): boolean => {
    if (!known.has(rule))
      known.set(
        rule,
        !('of' in rule) ? holds(rule) : rule.needs === 'all' ? rule.of.every(judge) : rule.of.some(judge),
      );
    return known.get(rule)!;
  };
  return judge;
}

const judgeOf = memoUntilEdit((file: VecFile) => judgeWith(chosenOptions(file)));

/** A plug gives way to the contact that takes its cavity. */
const replacedPlugs = memoUntilEdit((file: VecFile): Set<Part | undefined> => {
  const mountings = file
    .all('CavityMounting')
    .filter((each) => each.ref('ReplacedPlug') && judgeOf(file)(ruleOf(each)));
  return new Set(present(mountings.flatMap((each) => each.refs('ReplacedPlug')).map(partOf)));
});

/** True for everything while nothing is chosen. What lies inside a part goes with that part. */
export function isPresent(element: Vec<unknown>): boolean {
  const { file } = element;
  return !hasChoice(file) || (judgeOf(file)(ruleOf(element)) && !replacedPlugs(file).has(partOf(element)));
}

/** Whether the choice takes the module or meets the variant configuration, by name or because it follows. */
export const isInForce = (option: Option): boolean => hasChoice(option.file) && judgeOf(option.file)(option);

/** Those of a wire's routings that the choice leaves. A wire that is itself left out keeps them all. */
export function chosenRoutingsOf(wire: Wire): readonly Routing[] {
  const routings = routingsOf(wire);
  if (!hasChoice(wire.file) || !isPresent(wire)) return routings;
  return routings.filter((routing) => judgeOf(wire.file)(courseRule(routing)));
}

const MOST_WAYS = 2000;
const knownWays = new WeakMap<Rule, Option[][] | undefined>();

/** The sets of options that meet the rule and hold no rivals. Undefined where there are too many to tell. */
function waysOf(rule: Rule): Option[][] | undefined {
  if (!('of' in rule)) return [[rule]];
  if (!knownWays.has(rule)) {
    let ways: Option[][] | undefined = rule.needs === 'all' ? [[]] : [];
    for (const more of rule.of.map(waysOf)) {
      if (!ways || !more || (rule.needs === 'all' && ways.length * more.length > MOST_WAYS)) ways = undefined;
      else if (rule.needs === 'any') ways = unique([...ways, ...more]);
      else ways = ways.flatMap((way) => more.map((other) => unique([...way, ...other]))).filter(isPossible);
    }
    knownWays.set(rule, ways);
  }
  return knownWays.get(rule);
}

const isPossible = (way: Option[]): boolean => rivalriesAmong(way).length === 0;

/** False only where the file rules it out, by module families or families of variant codes. Ignores the choice. */
export function canCoexist(a: Vec<unknown>, b: Vec<unknown>): boolean {
  return waysOf(allOf([ruleOf(a), ruleOf(b)]))?.length !== 0;
}

const isReplaceable = (element: Vec<unknown>): boolean =>
  partOf(element)
    ?.children('Role')
    .some((role) => role.usedBy('CavityMounting', 'ReplacedPlug').length > 0) ?? false;

const judges = new WeakMap<Option[], (rule: Rule) => boolean>();

function judgeOfWay(way: Option[]): (rule: Rule) => boolean {
  if (!judges.has(way)) judges.set(way, judgeWith(way));
  return judges.get(way)!;
}

/** True only where the file shows that every harness with `b` has `a` too. Ignores the choice. */
export function isPresentWhenever(a: Vec<unknown>, b: Vec<unknown>): boolean {
  if (a !== b && isReplaceable(a)) return false;
  const [rule, given] = [ruleOf(a), ruleOf(b)];
  return rule === ALWAYS || rule === given || (waysOf(given)?.every((way) => judgeOfWay(way)(rule)) ?? false);
}
