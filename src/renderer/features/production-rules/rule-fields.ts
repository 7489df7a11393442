// The dialog's text fields, and the rules that they stand for.
import { refuse } from '../../../core/errors';
import { roundedUp } from '../../../core/harness/lengths/calculation';
import { checkedRules, RULE_NAMES, RULE_VALUES, type RuleName } from '../../../core/production-rules';
import type { ProductionRules } from '../../../core/results';
import { figure, mm } from '../../../core/wording';
import { parseMeasure, whyNoMeasure } from '../../drawing/tools/shared/spot';
import { lengthText } from '../../ui/typed-measures';

export type RuleTexts = Record<RuleName, string>;

/** `unset` says what holds while the field is empty. */
export const RULE_FIELDS: Record<RuleName, { label: string; unit: 'mm' | '%'; unset: string }> = {
  connectorAddOnMm: { label: 'Add-on at a connector', unit: 'mm', unset: 'unknown' },
  terminalAddOnMm: { label: 'Add-on at a ring or loose terminal', unit: 'mm', unset: '0' },
  spliceAddOnMm: { label: 'Add-on at a splice', unit: 'mm', unset: '0' },
  percent: { label: 'Percentage added', unit: '%', unset: '0' },
  roundUpMm: { label: 'Round up to a multiple of', unit: 'mm', unset: 'no rounding' },
  tapeOverlapPercent: { label: 'Tape overlap', unit: '%', unset: 'unknown' },
  tubeFillPercent: { label: 'Highest tube fill', unit: '%', unset: '100' },
};

export const textsOf = (rules: ProductionRules): RuleTexts =>
  Object.fromEntries(RULE_NAMES.map((name) => [name, lengthText(rules[name])])) as RuleTexts;

function valueIn(name: RuleName, text: string): number | undefined {
  if (!text) return undefined;
  const [{ label, unit }, { accepts, expected }] = [RULE_FIELDS[name], RULE_VALUES[name]];
  const value =
    unit === 'mm' ? parseMeasure(text) : /mm/i.test(text) ? undefined : parseMeasure(text.replace(/%$/, ''));
  return value !== undefined && accepts(value) ? value : refuse(`${label}: ${whyNoMeasure(text, expected)}`);
}

/** Refuses a bad text with its field's label. */
export const rulesIn = (texts: RuleTexts): ProductionRules =>
  checkedRules({
    version: 1,
    ...Object.fromEntries(RULE_NAMES.map((name) => [name, valueIn(name, texts[name].trim())])),
  });

const EXAMPLE_ROUTE_MM = 1000;

/** The cut length of a wire between two connectors, step by step. */
export function workedExample({ connectorAddOnMm: addOn, percent, roundUpMm }: ProductionRules): string {
  const route = `A route of ${mm(EXAMPLE_ROUTE_MM)} between two connectors`;
  if (addOn === undefined) return `${route} has no cut length, unless the file states one or gives the add-ons.`;
  const terms = [EXAMPLE_ROUTE_MM, addOn, addOn].map((term) => figure(term)).join(' + ');
  const factor = 1 + (percent ?? 0) / 100;
  const exactMm = (EXAMPLE_ROUTE_MM + 2 * addOn) * factor;
  const rounding = roundUpMm ? `, rounded up to ${mm(roundedUp(exactMm, roundUpMm))}` : '';
  return `${route}: ${percent ? `(${terms}) × ${figure(factor, 6)}` : terms} = ${mm(exactMm)}${rounding}.`;
}
