// The options that a user can choose, which options imply others, and which exclude each other.
import { memoByElement, memoByFile } from '../../cache';
import { present, pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { conditionsOf } from './conditions';
import { familiesOf, isWholeVariant, occurrencesOf, structureName, type Structure } from './structures';

export type Condition = Vec<V.VariantConfiguration>;
/** A module or a variant configuration. */
export type Option = Structure | Condition;

export const expressionOf = (condition: Condition): string | undefined =>
  condition.text('LogisticControlExpression') ?? condition.text('LogisticControlString');

export const optionName = (option: Option): string =>
  option.is('PartStructureSpecification') ? structureName(option) : option.name;

/** A module is built if any one of its conditions holds. */
export const moduleConditions = memoByElement((module: Structure): Condition[] =>
  unique(occurrencesOf(module).flatMap(conditionsOf)),
);

/**
 * The facts that are true where the condition holds, including those of its base inclusions. The standard gives
 * expressions no syntax, so only codes joined by "and" are taken apart. Any other expression is one fact.
 */
const factsOf = memoByElement((condition: Condition): (string | Condition)[] => {
  const chain = new Set([condition]);
  for (const each of chain) for (const base of each.refs('BaseInclusion')) chain.add(base);
  return [...chain].flatMap((each): (string | Condition)[] => {
    const expression = expressionOf(each)?.trim();
    if (!expression) return [each];
    const terms = expression.split(/\s*(?:\+|&&?|\bAND\b)\s*/i);
    return terms.every((term) => /^\w+$/.test(term)) ? terms : [expression];
  });
});

/** A module with several conditions implies no facts, because any one of them may be the one that holds. */
const factsImpliedBy = (option: Option): (string | Condition)[] => {
  const [condition, second] = option.is('PartStructureSpecification') ? moduleConditions(option) : [option];
  return condition && !second ? factsOf(condition) : [];
};

/**
 * Returns a test for whether an option holds once the given options do. A module can follow from variant
 * configurations, but never from another module.
 */
export function impliedBy(options: readonly Option[]): (option: Option) => boolean {
  const given = new Set(options);
  const all = new Set(options.flatMap(factsImpliedBy));
  const stated = new Set(options.filter((each) => each.is('VariantConfiguration')).flatMap(factsImpliedBy));
  const follows = (condition: Condition, facts: typeof all) => factsOf(condition).every((fact) => facts.has(fact));
  return (option) =>
    given.has(option) ||
    (option.is('PartStructureSpecification')
      ? moduleConditions(option).some((condition) => follows(condition, stated))
      : follows(option, all));
}

/** A group of which a harness has at most one member. The file itself stands for its whole variants. */
export type ExclusiveGroup = Vec<V.ModuleFamily> | Vec<V.VariantGroup> | VecFile;

const familiesByCode = memoByFile((file: VecFile): Map<unknown, Vec<V.VariantGroup>[]> => {
  const families = new Map<unknown, Vec<V.VariantGroup>[]>();
  for (const group of file.all('VariantGroup'))
    if (/^(optional)?family$|^choice$/i.test(group.text('GroupType') ?? ''))
      for (const code of group.refs('VariantCode')) pushTo(families, code.name, group);
  return families;
});

/**
 * The exclusive groups that the option belongs to, each with the member (a module or a code) that the option selects.
 */
const selectionsOf = memoByElement((option: Vec<unknown>): [ExclusiveGroup, unknown][] => {
  const module = option.as('PartStructureSpecification');
  const own = module ? present([...familiesOf(module), isWholeVariant(module) ? module.file : undefined]) : [];
  const codes = factsImpliedBy(option as Option).flatMap((fact) =>
    (familiesByCode(option.file).get(fact) ?? []).map((family): [ExclusiveGroup, unknown] => [family, fact]),
  );
  return [...own.map((group): [ExclusiveGroup, unknown] => [group, module]), ...codes];
});

/** The groups of which the options select more than one member, each with the options that are involved. */
export function exclusionsAmong(options: Iterable<Option>): [ExclusiveGroup, Option[]][] {
  const selections = new Map<ExclusiveGroup, { option: Option; member: unknown }[]>();
  for (const option of options)
    for (const [group, member] of selectionsOf(option)) pushTo(selections, group, { option, member });
  return [...selections]
    .filter(([, all]) => all.some(({ member }) => member !== all[0]?.member))
    .map(([group, all]) => [group, unique(all.map(({ option }) => option))]);
}
