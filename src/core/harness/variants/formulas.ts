// What a variant configuration says, with its names resolved to modules and option codes.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { joined, named, parseExpression, renamed, unusualNames, type Expression } from '../../model/expressions';
import type { Vec, VecFile } from '../../model/vec';
import { conditionsOf } from './conditions';
import { modulesIn, occurrencesOf, type Structure } from './structures';

export type Condition = Vec<V.VariantConfiguration>;
/** An option code, a module, the text of an expression that cannot be read, or a condition without any text. */
export type Fact = string | Structure | Condition;
export type Formula = Expression<Fact>;

export const expressionOf = (condition: Condition): string | undefined =>
  condition.text('LogisticControlExpression') ?? condition.text('LogisticControlString');

/** A module is built if any one of its conditions holds. */
export const moduleConditions = memoByElement((module: Structure): Condition[] =>
  unique(occurrencesOf(module).flatMap(conditionsOf)),
);

const conditionsOfModules = memoByFile((file: VecFile) => new Set(modulesIn(file).flatMap(moduleConditions)));

const codesIn = memoByFile((file: VecFile) => new Set(file.all('VariantCode').map(({ name }) => name)));

/** An occurrence's name or id, or a part number. A name that the file declares as a variant code stays a code. */
const modulesByName = memoByFile((file: VecFile): Map<string, Structure> => {
  const entries = (namesOf: (module: Structure) => (string | undefined)[]) =>
    modulesIn(file).flatMap((module) => present(namesOf(module)).map((name) => [name, module] as const));
  const all = [
    ...entries((module) => module.refs('DescribedPart').map((part) => part.text('PartNumber'))),
    ...entries((module) => occurrencesOf(module).flatMap((part) => [part.id, part.text('Identification')])),
  ];
  return new Map(all.filter(([name]) => !codesIn(file).has(name)));
});

const modulesByLowerCase = memoByFile((file: VecFile) => groupBy(modulesByName(file), ([name]) => name.toLowerCase()));

/** A name in another case means the module too, unless that is ambiguous. */
function moduleNamed(file: VecFile, name: string): Structure | undefined {
  if (codesIn(file).has(name)) return undefined;
  const alike = modulesByLowerCase(file).get(name.toLowerCase()) ?? [];
  const [only, rival] = unique(alike.map(([, module]) => module));
  return modulesByName(file).get(name) ?? (rival ? undefined : only);
}

const unusualNamesIn = memoByFile((file: VecFile) => unusualNames([...codesIn(file), ...modulesByName(file).keys()]));

const parsed = memoByElement((condition: Condition): Expression | undefined =>
  parseExpression(expressionOf(condition) ?? '', unusualNamesIn(condition.file)),
);

/** A LogisticControlString need not be Boolean, so only a LogisticControlExpression can be at fault. */
export const isUnreadable = (condition: Condition): boolean =>
  !!condition.text('LogisticControlExpression')?.trim() && !parsed(condition);

/** The condition and its base inclusions, all of which must hold. */
function withBases(condition: Condition): Condition[] {
  const chain = new Set([condition]);
  for (const each of chain) for (const base of each.refs('BaseInclusion')) chain.add(base);
  return [...chain];
}

/** The condition with every name taken as an option code. */
export const codeFormulaOf = memoByElement((condition: Condition): Formula =>
  joined<Fact>(
    'and',
    withBases(condition).map((each) => parsed(each) ?? named<Fact>(expressionOf(each)?.trim() || each)),
  ),
);

/** A module's own condition names codes, often one like the module's name. Any other condition may name modules. */
export const formulaOf = memoByElement((condition: Condition): Formula => {
  const [codes, { file }] = [codeFormulaOf(condition), condition];
  if (conditionsOfModules(file).has(condition)) return codes;
  return renamed(codes, (fact) => (typeof fact === 'string' && moduleNamed(file, fact)) || fact);
});
