// What a row of the cut list says where a stated length and the calculation differ.
import { present } from '../../lists';
import type { CutBasis } from '../../results';
import { mm } from '../../wording';
import { LENGTH_SLACK_MM } from '../topology/length-tolerances';
import type { Calculation } from './calculation';
import type { Twist } from './twist';

export interface StatedLengths {
  functionalMm: number | undefined;
  productionMm: number | undefined;
}

const differ = (a: number | undefined, b: number | undefined): boolean =>
  a !== undefined && b !== undefined && Math.abs(a - b) > LENGTH_SLACK_MM;

const CALCULATED_HOW = {
  calculated: '',
  rules: ' with the production rules',
  assumed: ' with 0 for what is not stated',
};

function missingTakeUp({ grouping, layMm, helixMm }: Twist): string | undefined {
  const missing = present([layMm ? undefined : 'lay length', helixMm ? undefined : 'wire diameter']).join(' and no ');
  return missing ? `The take-up of twist "${grouping.name}" is missing: no ${missing} is stated.` : undefined;
}

function shortfall(type: string, statedMm: number, { routedMm, neededMm }: Calculation): string | undefined {
  if (neededMm === undefined || neededMm - statedMm <= LENGTH_SLACK_MM) return undefined;
  const need =
    routedMm! - statedMm > LENGTH_SLACK_MM ? `its route of ${mm(routedMm)}` : `the ${mm(neededMm)} that it needs`;
  return `The stated ${type} length of ${mm(statedMm)} is shorter than ${need}.`;
}

export function differencesOf(calculation: Calculation, stated: StatedLengths, basis: CutBasis | undefined): string[] {
  const { calculatedMm, calculatedBasis, twists } = calculation;
  const { functionalMm, productionMm } = stated;
  const [type, statedMm] = basis === 'functional' ? ['Functional', functionalMm] : ['Production', productionMm];
  const isStated = basis === 'functional' || basis === 'production';
  const tooShort = statedMm === undefined ? undefined : shortfall(type, statedMm, calculation);
  const isOverruled =
    differ(productionMm, functionalMm ?? calculatedMm) && (basis === 'functional' || !(isStated || tooShort));
  return present([
    tooShort,
    isStated && differ(statedMm, calculatedMm)
      ? `The stated ${type} length differs from the ${mm(calculatedMm)} calculated${CALCULATED_HOW[calculatedBasis]}.`
      : undefined,
    isOverruled ? `The stated Production length of ${mm(productionMm)} differs, and is not used.` : undefined,
    ...twists.map(missingTakeUp),
  ]);
}
