// The options that a user can choose, which options imply others, and which exclude each other.
import { memoByElement, memoByFile } from '../../cache';
import { getOrCreate, present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { hasNegation, joined, named, namesIn, not } from '../../model/expressions';
import type { Vec, VecFile } from '../../model/vec';
import { codeFormulaOf, formulaOf, moduleConditions, type Condition, type Fact, type Formula } from './formulas';
import { canHold, followsFrom, reduced, requiredValues } from './satisfiability';
import { familiesOf, isWholeVariant, structureName, type Structure } from './structures';

export { expressionOf, moduleConditions, type Condition } from './formulas';

/** A module or a variant configuration. */
export type Option = Structure | Condition;

export const optionName = (option: Option): string =>
  option.is('PartStructureSpecification') ? structureName(option) : option.name;

const moduleIn = (fact: Fact): Structure | undefined =>
  typeof fact === 'string' ? undefined : fact.as('PartStructureSpecification');

/** What is true in every vehicle that has the option. */
const formulaGivenBy = memoByElement((option: Vec<unknown>): Formula => {
  const module = option.as('PartStructureSpecification');
  if (!module) return joined('and', unique([formulaOf(option as Condition), codeFormulaOf(option as Condition)]));
  const conditions = moduleConditions(module).map(formulaOf);
  return joined<Fact>('and', [named(module), ...(conditions.length > 0 ? [joined('or', conditions)] : [])]);
});

const requiredFacts = (formula: Formula): Fact[] =>
  [...requiredValues(formula)].flatMap(([fact, isTrue]) => (isTrue ? [fact] : []));

/** A group of which a harness has at most one member. The file itself stands for its whole variants. */
export type ExclusiveGroup = Vec<V.ModuleFamily> | Vec<V.VariantGroup> | VecFile;

const familiesByCode = memoByFile((file: VecFile): Map<unknown, Vec<V.VariantGroup>[]> => {
  const families = new Map<unknown, Vec<V.VariantGroup>[]>();
  for (const group of file.all('VariantGroup'))
    if (/^(optional)?family$|^choice$/i.test(group.text('GroupType') ?? ''))
      for (const code of group.refs('VariantCode')) pushTo(families, code.name, group);
  return families;
});

function groupsOf(file: VecFile, fact: Fact): ExclusiveGroup[] {
  const module = moduleIn(fact);
  if (!module) return familiesByCode(file).get(fact) ?? [];
  return present([...familiesOf(module), isWholeVariant(module) ? file : undefined]);
}

/** Says that no two of these facts from one exclusive group are true. */
function exclusionsOf(file: VecFile, facts: readonly Fact[]): Formula[] {
  const members = new Map<ExclusiveGroup, Formula[]>();
  for (const fact of facts) for (const group of groupsOf(file, fact)) pushTo(members, group, named(fact));
  return [...members.values()].flatMap((all) =>
    all.slice(1).map((each, i) => joined('or', [not(each), joined('and', all.slice(0, i + 1).map(not))])),
  );
}

const withExclusions = (file: VecFile, formula: Formula): Formula =>
  joined('and', [formula, ...exclusionsOf(file, namesIn(formula))]);

/** Returns a test for what follows from the options. If they are `allThereIs`, what none of them names is false. */
function consequencesOf(options: readonly Option[], allThereIs: boolean): (formula: Formula) => boolean {
  const file = options[0]?.file;
  if (!file) return () => false;
  const given = joined('and', options.map(formulaGivenBy));
  const mentioned = new Set(namesIn(given));
  // An impossible choice is shown all the same. Anything would follow from it, so only its possible part counts.
  const possible = [withExclusions(file, given), given].find(canHold) ?? joined('and', requiredFacts(given).map(named));
  const follows = followsFrom(possible);
  const required = requiredFacts(given);
  const taken = new Set(required.flatMap((fact) => groupsOf(file, fact)));
  const isFalse = (fact: Fact): boolean =>
    !mentioned.has(fact) && (allThereIs || groupsOf(file, fact).some((group) => taken.has(group)));
  return (formula) => {
    const open = reduced(formula, (fact) => (isFalse(fact) ? false : undefined));
    return typeof open === 'boolean' ? open : follows(open);
  };
}

/**
 * Returns a test for whether an option holds once the given options do. A module can follow from variant
 * configurations, but never from another module. `allThereIs` is true for a user's choice, where "not A" holds unless A
 * is chosen, and false where a vehicle may have further options.
 */
export function impliedBy(options: readonly Option[], allThereIs: boolean): (option: Option) => boolean {
  const given = new Set(options);
  const fromAll = consequencesOf(options, allThereIs);
  const fromStated = consequencesOf(
    options.filter((each) => each.is('VariantConfiguration')),
    allThereIs,
  );
  const built = new Map<Structure, boolean>();
  const isBuilt = (module: Structure): boolean =>
    getOrCreate(built, module, () => {
      const formulas = [named<Fact>(module), ...moduleConditions(module).map(formulaOf)];
      return given.has(module) || formulas.some((each) => fromStated(each) && fromAll(each));
    });
  return (option) => {
    if (option.is('PartStructureSpecification')) return isBuilt(option);
    if (given.has(option)) return true;
    const open = reduced(formulaOf(option), (fact) => {
      const module = moduleIn(fact);
      return (module && isBuilt(module)) || undefined;
    });
    return typeof open === 'boolean' ? open : fromAll(open);
  };
}

/**
 * The exclusive groups that the option belongs to, each with the member (a module or a code) that the option selects.
 */
const selectionsOf = memoByElement((option: Vec<unknown>): [ExclusiveGroup, Fact][] =>
  requiredFacts(formulaGivenBy(option)).flatMap((fact) =>
    groupsOf(option.file, fact).map((group): [ExclusiveGroup, Fact] => [group, fact]),
  ),
);

/** The groups of which the options select more than one member, each with the options that are involved. */
export function exclusionsAmong(options: Iterable<Option>): [ExclusiveGroup, Option[]][] {
  const selections = new Map<ExclusiveGroup, { option: Option; member: unknown }[]>();
  for (const option of options)
    for (const [group, member] of selectionsOf(option)) pushTo(selections, group, { option, member });
  return [...selections]
    .filter(([, all]) => all.some(({ member }) => member !== all[0]?.member))
    .map(([group, all]) => [group, unique(all.map(({ option }) => option))]);
}

/** Whether the option can rule out others in a way that `exclusionsAmong` does not see. */
const needsSearch = memoByElement((option: Vec<unknown>): boolean => {
  const formula = formulaGivenBy(option);
  const required = requiredValues(formula);
  return hasNegation(formula) || namesIn(formula).some((fact) => !required.has(fact) && groupsOf(option.file, fact)[0]);
});

/** Whether one vehicle can have all the options. It is false only if the file proves that none can. */
export function arePossibleTogether(options: readonly Option[]): boolean {
  if (exclusionsAmong(options).length > 0) return false;
  return (
    !options.some(needsSearch) || canHold(withExclusions(options[0]!.file, joined('and', options.map(formulaGivenBy))))
  );
}

/** Options that cannot hold together, none of which can be left out. Empty if all of them can hold together. */
export function contradictionAmong(options: readonly Option[]): Option[] {
  if (arePossibleTogether(options)) return [];
  return options.reduce(
    (kept, option) => {
      const others = kept.filter((each) => each !== option);
      return arePossibleTogether(others) ? kept : others;
    },
    [...options],
  );
}
