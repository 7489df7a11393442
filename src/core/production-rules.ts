// The file of production rules, which the command line, the library and the window share.
import { refuse } from './errors';
import type { LimitValue } from './limit-values';
import type { ProductionRules } from './results';

export type RuleName = Exclude<keyof ProductionRules, 'version'>;

const LENGTH: LimitValue = { expected: 'a length from 0 to 10000 mm', accepts: (mm) => mm >= 0 && mm <= 10_000 };

/** The values that each rule takes, in the order in which the rules are written. */
export const RULE_VALUES: Record<RuleName, LimitValue> = {
  connectorAddOnMm: LENGTH,
  terminalAddOnMm: LENGTH,
  spliceAddOnMm: LENGTH,
  percent: { expected: 'a percentage from 0 to 100', accepts: (n) => n >= 0 && n <= 100 },
  roundUpMm: LENGTH,
  tapeOverlapPercent: { expected: 'a percentage from 0 to below 100', accepts: (n) => n >= 0 && n < 100 },
  tubeFillPercent: { expected: 'a percentage above 0, up to 100', accepts: (n) => n > 0 && n <= 100 },
};
export const RULE_NAMES = Object.keys(RULE_VALUES) as RuleName[];

const SHORT_FORMS: Record<RuleName, (value: number) => string> = {
  connectorAddOnMm: (value) => `connector +${value} mm`,
  terminalAddOnMm: (value) => `terminal +${value} mm`,
  spliceAddOnMm: (value) => `splice +${value} mm`,
  percent: (value) => `plus ${value}%`,
  roundUpMm: (value) => `rounded up to ${value} mm`,
  tapeOverlapPercent: (value) => `tape overlap ${value}%`,
  tubeFillPercent: (value) => `tube fill ${value}%`,
};

/** The rules in one line, which is empty if none is set. */
export const describeRules = (rules: ProductionRules): string =>
  RULE_NAMES.flatMap((name) => (rules[name] === undefined ? [] : SHORT_FORMS[name](rules[name]))).join(', ');

function shown(value: unknown): string {
  if (typeof value === 'string') return `the text "${value}"`;
  // JSON would show NaN as null, and has no text for a function.
  return typeof value === 'number' || typeof value === 'bigint'
    ? String(value)
    : (JSON.stringify(value) ?? typeof value);
}

function checkVersion(version: unknown): void {
  if (version === undefined) refuse('"version" is missing; production rules start with "version": 1');
  if (typeof version === 'number' && version > 1)
    refuse(`"version" is ${version}, so these rules are for a newer VecLoom; this one reads version 1`);
  if (version !== 1) refuse(`"version" must be the number 1, not ${shown(version)}`);
}

/** A checked copy. An unknown field is refused, because a mistyped rule would otherwise give wrong lengths in silence. */
export function checkedRules(input: unknown): ProductionRules {
  if (typeof input !== 'object' || !input || Array.isArray(input))
    refuse('expected production rules, such as {"version": 1, "connectorAddOnMm": 30}');
  const { version, ...fields } = input as Record<string, unknown>;
  checkVersion(version);
  const unknown = Object.keys(fields).find((name) => !Object.hasOwn(RULE_VALUES, name));
  if (unknown !== undefined) refuse(`there is no rule "${unknown}"; the rules are ${RULE_NAMES.join(', ')}`);
  const rules: ProductionRules = { version: 1 };
  for (const name of RULE_NAMES) {
    const [value, { accepts, expected }] = [fields[name], RULE_VALUES[name]];
    if (value === undefined) continue;
    if (typeof value !== 'number' || !accepts(value)) refuse(`"${name}" must be ${expected}, not ${shown(value)}`);
    // A step of 0 means no rounding.
    if (name !== 'roundUpMm' || value > 0) rules[name] = value;
  }
  return rules;
}

export function parseRules(text: string): ProductionRules {
  // JSON.parse names no field for a decimal comma or a unit, and takes the last of a repeated field.
  const fields = [...text.matchAll(/"(\w+)"\s*:\s*((?:\d+,(?=\d))?[^,}\r\n]*)/g)];
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch (error) {
    const odd = fields.find(([, , value]) => !/^(-?\d+(\.\d+)?(e[-+]?\d+)?\s*)?($|["[{]|\/[/*])/i.test(value!));
    if (odd) refuse(`"${odd[1]}" must be a plain number such as 2.5, not ${odd[2]!.trim()}`);
    refuse(text.trim() ? `it is not JSON: ${(error as Error).message}` : 'it is empty');
  }
  const rules = checkedRules(input);
  const repeated = fields.map(([, name]) => name).find((name, i, names) => names.indexOf(name) < i);
  return repeated === undefined ? rules : refuse(`"${repeated}" is given twice`);
}

export const rulesAsText = (rules: ProductionRules): string => `${JSON.stringify(checkedRules(rules), null, 2)}\n`;
