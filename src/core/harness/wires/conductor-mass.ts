// What a millimetre of a wire's conductor weighs.
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { mmPerNamed } from '../../model/units';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { conductorsOf, wireFacts } from './wire-facts';
import type { Wire } from './wires';

/** Densities in g/cm³. The first match counts, so a clad metal comes before the metals that it is made of. */
const DENSITIES: [RegExp, number][] = [
  [/\bcca\b|clad.?alu/i, 3.63],
  [/\bccs\b|clad.?steel/i, 8.15],
  [/alumin|\balu?(\b|\d|mg)/i, 2.7],
  [/steel|stahl/i, 7.85],
];
const COPPER_DENSITY = 8.96;
const GRAMS_PER_UNIT = new Map(Object.entries({ mg: 1e-3, milli: 1e-3, g: 1, '': 1, kg: 1e3, kilo: 1e3 }));

/** The factor that converts the unit to g/mm. It is unknown if the unit is not a mass per length. */
function gramsPerMmIn(unit: Vec<V.Unit> | undefined): number | undefined {
  const [mass, length] = unit?.as('CustomUnit')?.text('Identification')?.toLowerCase().split('/') ?? [];
  const factors = unit?.as('CompositeUnit')?.refs('Factors') ?? [];
  const gram = factors.map((each) => each.as('SIUnit')).find((each) => each?.text('SiUnitName') === 'Gram');
  const per = factors.length === 2 ? factors.find((each) => each.number('Exponent') === -1) : undefined;
  const grams = GRAMS_PER_UNIT.get(gram ? (gram.text('SiPrefix')?.toLowerCase() ?? '') : mass?.trim() || 'none');
  const metre = per?.as('SIUnit');
  const mm = metre ? mmPerNamed(`${metre.text('SiPrefix') ?? ''}${metre.text('SiUnitName')}`) : mmPerNamed(length);
  return grams && mm ? grams / mm : undefined;
}

/**
 * Uses the stated mass per length, or else the area and the material, which is copper unless the file names another.
 */
export function gramsPerMm(workspace: Workspace, wire: Wire): number | undefined {
  const conductors = conductorsOf(workspace, wire);
  for (const value of present(conductors.map((each) => each.child('MassInformation')?.child('Value')))) {
    const grams = (value.number('ValueComponent') ?? 0) * (gramsPerMmIn(value.ref('UnitComponent')) ?? 0);
    if (grams > 0) return grams;
  }
  const [material] = conductors.flatMap((each) => each.children('Material'));
  const words = [material?.text('Key'), ...(material?.children('Description') ?? []).map((each) => each.text('Value'))];
  const density = DENSITIES.find(([pattern]) => pattern.test(words.join(' ')))?.[1] ?? COPPER_DENSITY;
  const { areaMm2 } = wireFacts(workspace, wire);
  return areaMm2 !== undefined && areaMm2 > 0 ? (areaMm2 * density) / 1000 : undefined;
}
