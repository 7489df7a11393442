// What can be chosen, what follows from it, and what excludes what.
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

/** The module is built under any one of them. */
export const moduleConditions = memoByElement((module: Structure): Condition[] =>
  unique(occurrencesOf(module).flatMap(conditionsOf)),
);

/**
 * All that is true where it holds, its base inclusions too. The standard gives expressions no syntax, so only codes
 * joined by "and" are taken apart; any other expression is one fact.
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

/** A module with several conditions does not say which of them holds. */
const factsBehind = (option: Option): (string | Condition)[] => {
  const conditions = option.is('PartStructureSpecification') ? moduleConditions(option) : [option];
  return conditions.length === 1 ? factsOf(conditions[0]!) : [];
};

/** Tells which options hold once these do. A module follows from variant configurations, never from another module. */
export function holdingWith(options: readonly Option[]): (option: Option) => boolean {
  const given = new Set(options);
  const all = new Set(options.flatMap(factsBehind));
  const stated = new Set(options.filter((each) => each.is('VariantConfiguration')).flatMap(factsBehind));
  const follows = (condition: Condition, facts: typeof all) => factsOf(condition).every((fact) => facts.has(fact));
  return (option) =>
    given.has(option) ||
    (option.is('PartStructureSpecification')
      ? moduleConditions(option).some((condition) => follows(condition, stated))
      : follows(option, all));
}

/** A group of which a harness has at most one member. The file itself stands for its whole variants. */
export type Rivalry = Vec<V.ModuleFamily> | Vec<V.VariantGroup> | VecFile;

const familiesByCode = memoByFile((file: VecFile): Map<unknown, Vec<V.VariantGroup>[]> => {
  const families = new Map<unknown, Vec<V.VariantGroup>[]>();
  for (const group of file.all('VariantGroup'))
    if (/^(optional)?family$|^choice$/i.test(group.text('GroupType') ?? ''))
      for (const code of group.refs('VariantCode')) pushTo(families, code.name, group);
  return families;
});

/** Each group that the option takes a side in, and that side. */
const sidesTaken = memoByElement((option: Vec<unknown>): [Rivalry, unknown][] => {
  const module = option.as('PartStructureSpecification');
  const own = module ? present([...familiesOf(module), isWholeVariant(module) ? module.file : undefined]) : [];
  const codes = factsBehind(option as Option).flatMap((fact) =>
    (familiesByCode(option.file).get(fact) ?? []).map((group): [Rivalry, unknown] => [group, fact]),
  );
  return [...own.map((rivalry): [Rivalry, unknown] => [rivalry, module]), ...codes];
});

/** The groups of which these options take more than one member, each with the options that do. */
export function rivalriesAmong(options: Iterable<Option>): [Rivalry, Option[]][] {
  const taken = new Map<Rivalry, { option: Option; side: unknown }[]>();
  for (const option of options)
    for (const [rivalry, side] of sidesTaken(option)) pushTo(taken, rivalry, { option, side });
  return [...taken]
    .filter(([, all]) => all.some(({ side }) => side !== all[0]!.side))
    .map(([rivalry, all]) => [rivalry, unique(all.map(({ option }) => option))]);
}
