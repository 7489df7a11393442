// What a millimetre of a wire weighs: its conductor, the copper in it, and the whole wire.
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, mmPerNamed } from '../../model/units';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { specificationsOf } from '../parts/master-data';
import { partOf, partVersionOf } from '../parts/parts';
import { conductorsOf, outsideDiameterOf, wireFacts } from './wire-facts';
import { siblingsOf, type Wire } from './wires';

interface Metal {
  /** In g/cm³. */
  density: number;
  /** The copper's share of the mass. It is unknown for a clad metal. */
  copperShare?: number;
}

/** The first match counts, so a clad metal comes before the metals that it is made of. */
const OTHER_METALS: [RegExp, Metal][] = [
  [/\bcca\b|clad.?alu/i, { density: 3.63 }],
  [/\bccs\b|clad.?steel/i, { density: 8.15 }],
  [/alumin|\balu?(\b|\d|mg)/i, { density: 2.7, copperShare: 0 }],
  [/steel|stahl/i, { density: 7.85, copperShare: 0 }],
];
const COPPER: Metal = { density: 8.96, copperShare: 1 };
const PVC_DENSITY = 1.35;
/** The share of a stranded conductor's circle that is metal. */
const STRAND_FILL = 0.75;
// prettier-ignore
const GRAMS_PER_UNIT = new Map(Object.entries({
  mg: 1e-3, milligram: 1e-3, g: 1, gram: 1, kg: 1e3, kilogram: 1e3, lb: 453.59237, pound: 453.59237,
}));

const gramsNamed = (name: string): number | undefined =>
  GRAMS_PER_UNIT.get(name.toLowerCase().replace(/(?<=gram)me?|s$/g, ''));

/** Reads names such as "g/m", "kg per km" and "GramPerMetre". */
function gramsPerMmNamed(name: string): number | undefined {
  const [mass = '', length] = name
    .toLowerCase()
    .replace(/[\s_]/g, '')
    .split(/\/|per|pro/);
  const [grams, mm] = [gramsNamed(mass), mmPerNamed(length)];
  return grams && mm ? grams / mm : undefined;
}

const siName = (unit: Vec<V.Unit> | undefined): string =>
  present([unit?.as('SIUnit')?.text('SiPrefix'), unit?.as('SIUnit')?.text('SiUnitName')]).join('');

/** The factor that converts the unit to g/mm. It is unknown if the unit is not a mass per length. */
function gramsPerMmIn(unit: Vec<V.Unit> | undefined): number | undefined {
  const factors = unit?.as('CompositeUnit')?.refs('Factors') ?? [];
  if (factors.length !== 2) return gramsPerMmNamed(unit?.as('CustomUnit')?.text('Identification') ?? '');
  const withExponent = (exponent: number) => factors.find((each) => (each.number('Exponent') ?? 1) === exponent);
  return gramsPerMmNamed(`${siName(withExponent(1))}/${siName(withExponent(-1))}`);
}

/** The first of the masses that is one per length. Files write 0 for a mass that they do not know. */
export function statedGramsPerMm(masses: readonly Vec<V.MassInformation>[]): number | undefined {
  return present(masses.map((mass) => mass.child('Value')))
    .map((value) => (value.number('ValueComponent') ?? 0) * (gramsPerMmIn(value.ref('UnitComponent')) ?? 0))
    .find((grams) => grams > 0);
}

/** The first of the masses that is one for a piece. */
export function statedGrams(masses: readonly Vec<V.MassInformation>[]): number | undefined {
  const gramsIn = (unit: Vec<V.Unit> | undefined): number | undefined =>
    gramsNamed(
      unit
        ?.as('CustomUnit')
        ?.text('Identification')
        ?.replace(/\s*\/\s*(pcs?|piece|st\w*)$/i, '') ?? siName(unit),
    );
  return present(masses.map((mass) => mass.child('Value')))
    .map((value) => (value.number('ValueComponent') ?? 0) * (gramsIn(value.ref('UnitComponent')) ?? 0))
    .find((grams) => grams > 0);
}

const wordsFor = (material: Vec<V.Material> | undefined): string =>
  [material?.text('Key'), ...(material?.children('Description') ?? []).map((each) => each.text('Value'))].join(' ');

/** A conductor is copper unless the file names another metal. */
function metalOf(workspace: Workspace, wire: Wire): Metal {
  const words = wordsFor(conductorsOf(workspace, wire).flatMap((each) => each.children('Material'))[0]);
  return OTHER_METALS.find(([pattern]) => pattern.test(words))?.[1] ?? COPPER;
}

/** The conductor alone. Uses the stated mass per length, or else the area and the metal. */
export function gramsPerMm(workspace: Workspace, wire: Wire): number | undefined {
  const stated = statedGramsPerMm(conductorsOf(workspace, wire).flatMap((each) => each.children('MassInformation')));
  if (stated) return stated;
  const { areaMm2 = 0 } = wireFacts(workspace, wire);
  return areaMm2 > 0 ? (areaMm2 * metalOf(workspace, wire).density) / 1000 : undefined;
}

/** The copper of one core or shield. */
export function copperGramsPerMm(workspace: Workspace, wire: Wire): number | undefined {
  const [grams, { copperShare }] = [gramsPerMm(workspace, wire), metalOf(workspace, wire)];
  if (copperShare === 0) return 0;
  return grams === undefined || copperShare === undefined ? undefined : grams * copperShare;
}

const generalDataOf = (workspace: Workspace, wire: Wire): Vec<V.GeneralTechnicalPartSpecification>[] =>
  specificationsOf(workspace, partVersionOf(partOf(wire)!), 'GeneralTechnicalPartSpecification');

/** The copper of the whole cable that the wire is part of, where the part's material composition states it. */
export function statedCopperGramsPerMm(workspace: Workspace, wire: Wire): number | undefined {
  const isCopper = (material: Vec<V.Material>): boolean => /^\s*cu\b|copper|kupfer/i.test(wordsFor(material));
  return statedGramsPerMm(
    generalDataOf(workspace, wire)
      .flatMap((each) => each.children('MaterialComposition'))
      .filter((each) => each.children('Material').some(isCopper))
      .flatMap((each) => each.children('MassInformation')),
  );
}

/** The conductor, and PVC out to the stated diameter. */
function estimatedGramsPerMm(workspace: Workspace, wire: Wire): number | undefined {
  const [conductor, { areaMm2 }] = [gramsPerMm(workspace, wire), wireFacts(workspace, wire)];
  const diameterMm = lengthMm(outsideDiameterOf(workspace, wire)) ?? 0;
  if (!conductor || !areaMm2 || diameterMm <= 0) return undefined;
  return conductor + (Math.max(0, (Math.PI / 4) * diameterMm ** 2 - areaMm2 / STRAND_FILL) * PVC_DENSITY) / 1000;
}

/** The whole cable that the wire is part of, with its insulation. Only a single wire's mass can be estimated. */
export function cableGramsPerMm(
  workspace: Workspace,
  wire: Wire,
): { grams: number; basis: 'stated' | 'estimated' } | undefined {
  const stated = statedGramsPerMm(generalDataOf(workspace, wire).flatMap((each) => each.children('MassInformation')));
  if (stated) return { grams: stated, basis: 'stated' };
  const estimated = siblingsOf(wire).length === 1 ? estimatedGramsPerMm(workspace, wire) : undefined;
  return estimated ? { grams: estimated, basis: 'estimated' } : undefined;
}
