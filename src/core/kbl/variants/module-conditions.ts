// What the Logistic_control_information of a KBL module list says, in names that mean the same in the VEC file.
import { groupBy, present, unique } from '../../lists';
import {
  expressionText,
  joined,
  named,
  namesIn,
  parseExpression,
  parseNameList,
  renamed,
  termsOf,
  unusualNames,
} from '../../model/expressions';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';

function readModuleNames(_: Conversion, harness: Kbl) {
  const modules = harness.children('Module');
  const byNumber = groupBy(modules, (module) => module.peek('Part_number'));
  const byLowerCase = groupBy(modules, (module) => module.peek('Part_number')?.toLowerCase());
  return { byNumber, byLowerCase, unusual: unusualNames(present([...byNumber.keys()])) };
}

const moduleNames = (c: Conversion) => c.cached(readModuleNames, c.harness!);

/** KBL names a module by XML id or part number. Its case counts only where two modules differ in nothing else. */
function moduleNamed(c: Conversion, name: string): Kbl | undefined {
  const target = c.source.find(name);
  if (target?.tag === 'Module') return target;
  const { byNumber, byLowerCase } = moduleNames(c);
  const [only, rival] = byLowerCase.get(name.toLowerCase()) ?? [];
  return byNumber.get(name)?.[0] ?? (rival ? undefined : only);
}

/** The Identification of the module's occurrence, or its XML id if that is not unique. */
function vecNameOf(c: Conversion, module: Kbl): string {
  const number = module.peek('Part_number');
  return number && moduleNames(c).byNumber.get(number)!.length === 1 ? number : idOf('PartOccurrence', module);
}

export const anyModuleText = (c: Conversion, modules: readonly Kbl[]): string =>
  expressionText(
    joined(
      'or',
      modules.map((module) => named(vecNameOf(c, module))),
    ),
  );

export interface ModuleCondition {
  /** The expression for the VEC file. It is the stated text if that cannot be read. */
  text: string;
  isReadable: boolean;
  /** Set if the text asks only for any one of these modules, which is what a VEC ModuleList means. */
  anyOf?: Kbl[];
  /** The names that are no module's. */
  unknown: string[];
}

export const isModuleList = (configuration: Kbl): boolean => configuration.peek('Configuration_type') === 'module list';

/**
 * A list may name modules that are not in this file. But a word without a digit may as well be an operator that we do
 * not know, such as XOR, unless commas show that it is an item.
 */
function listedNames(c: Conversion, text: string): string[] | undefined {
  const names = parseNameList(text, moduleNames(c).unusual);
  const hasCommas = text.split(/[,;]/).length === names?.length;
  const isItem = (name: string): boolean => hasCommas || /\d/.test(name) || !!moduleNamed(c, name);
  return names?.some((name) => moduleNamed(c, name)) && names.every(isItem) ? names : undefined;
}

function readCondition(c: Conversion, configuration: Kbl): ModuleCondition | undefined {
  const text = configuration.peek('Logistic_control_information');
  if (!text) return undefined;
  if (configuration.parent!.tag === 'Module') return { text, isReadable: !!parseExpression(text), unknown: [] };
  const isList = isModuleList(configuration);
  const items = isList ? listedNames(c, text) : undefined;
  const expression = items ? joined('or', items.map(named)) : parseExpression(text, moduleNames(c).unusual);
  if (!expression) return { text, isReadable: false, unknown: [] };

  const names = namesIn(expression);
  const modules = unique(present(names.map((name) => moduleNamed(c, name))));
  const vecName = (name: string): string => {
    const module = moduleNamed(c, name);
    return module ? vecNameOf(c, module) : name;
  };
  const isAnyOf = isList && modules.length > 0 && termsOf('or', expression).every(({ op }) => op === 'name');
  const isRewritten = !!items || names.some((name) => vecName(name) !== name);
  return {
    text: isRewritten ? expressionText(renamed(expression, vecName)) : text,
    isReadable: true,
    anyOf: isAnyOf ? modules : undefined,
    unknown: isList ? names.filter((name) => !moduleNamed(c, name)) : [],
  };
}

/** Undefined for a Module_configuration that states no condition. */
export const conditionOf = (c: Conversion, configuration: Kbl): ModuleCondition | undefined =>
  c.cached(readCondition, configuration);

/** An expression that holds where any of these Module_configurations, of modules or of the harness, is built. */
export function anyConfigurationText(c: Conversion, configurations: readonly Kbl[]): string {
  const texts = configurations.map((each) =>
    each.parent!.tag === 'Module' ? anyModuleText(c, [each.parent!]) : conditionOf(c, each)!.text,
  );
  const isBare = (i: number): boolean => texts.length === 1 || configurations[i]!.parent!.tag === 'Module';
  return texts.map((text, i) => (isBare(i) ? text : `(${text})`)).join(' OR ');
}
