// Whether a terminal or a seal fits its wires and its cavity. These questions take master data, so they serve for parts
// that are not fitted yet too. What the master data leave unstated always fits.
import { present, sum, sumIfKnown } from '../../lists';
import type * as V from '../../model/classes.generated';
import { areaRangeMm2, lengthRangeMm, type NumberRange } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { statedDiameterMm, wireFacts } from '../wires/wire-facts';
import type { Wire } from '../wires/wires';

export interface WireSize {
  areaMm2?: number;
  diameterMm?: number;
}

/** What one crimp or one seal takes. */
export interface WireRanges {
  areaMm2?: NumberRange;
  diameterMm?: NumberRange;
  isForOneWire?: boolean;
}

export interface Misfit {
  measure: 'area' | 'diameter' | 'count';
  value: number;
  range: NumberRange;
}

/** Catalogues round their limits, and an AWG size converts to many decimals. */
const ROUNDING = 0.005;

export const wireSizeOf = (workspace: Workspace, wire: Wire): WireSize => ({
  areaMm2: wireFacts(workspace, wire).areaMm2 || undefined,
  diameterMm: statedDiameterMm(workspace, wire),
});

/** A range of 0 to 0 is a field that nobody filled in. */
const firstStated = (ranges: (NumberRange | undefined)[]): NumberRange | undefined =>
  present(ranges).find(({ max }) => max > 0);

/** Takes the descriptions of one reception in several files. The first that states a range counts. */
export function receptionRanges(receptions: readonly Vec<V.WireReception>[]): WireRanges {
  const all = present(receptions.map((each) => each.ref('WireReceptionSpecification')));
  return {
    areaMm2: firstStated(all.map((each) => areaRangeMm2(each.child('CoreCrossSectionArea')))),
    diameterMm: firstStated(all.map((each) => lengthRangeMm(each.child('WireElementOutsideDiameter')))),
    isForOneWire: all.find((each) => each.text('MultiContact'))?.flag('MultiContact') === false,
  };
}

/** Takes the descriptions of one seal in several files. VEC has no field for the area that KBL may give a seal. */
export function sealRanges(seals: readonly Vec<V.CavitySealSpecification>[]): WireRanges {
  const sizes = seals
    .flatMap((seal) => ofClass(seal.children('CustomProperty'), 'ValueRangeProperty'))
    .filter((property) => property.text('PropertyType') === 'Wire_size');
  return {
    areaMm2: firstStated(sizes.map((each) => areaRangeMm2(each.child('Value')))),
    diameterMm: firstStated(seals.map((each) => lengthRangeMm(each.child('WireElementOutsideDiameter')))),
  };
}

/**
 * Why wires that are crimped or sealed together do not fit. Their areas add up. A range of diameters is meant for one
 * wire: each must stay below its maximum, and side by side they must reach its minimum.
 */
export function misfitsOf(ranges: WireRanges, wires: readonly WireSize[]): Misfit[] {
  if (wires.length === 0) return [];
  const [areas, diameters] = [wires.map((each) => each.areaMm2), wires.map((each) => each.diameterMm)];
  const outside = (
    measure: Misfit['measure'],
    range: NumberRange | undefined,
    most: number,
    total?: number,
  ): Misfit[] => {
    if (range && most > range.max + ROUNDING) return [{ measure, range, value: most }];
    return range && total !== undefined && total < range.min - ROUNDING ? [{ measure, range, value: total }] : [];
  };
  return [
    ...outside('area', ranges.areaMm2, sum(present(areas)), sumIfKnown(areas)),
    ...outside('diameter', ranges.diameterMm, Math.max(0, ...present(diameters)), sumIfKnown(diameters)),
    ...outside('count', ranges.isForOneWire ? { min: 1, max: 1 } : undefined, wires.length),
  ];
}

const agree = (a: string | undefined, b: string | undefined): boolean =>
  !a || !b || a.toLowerCase() === b.toLowerCase();

/** Whether a contact system, such as MQS 0.63, is in both lists. An empty list allows any. */
const shareType = (ours: readonly Vec<V.TerminalType>[], theirs: readonly Vec<V.TerminalType>[]): boolean =>
  ours.length === 0 ||
  theirs.length === 0 ||
  ours.some((a) =>
    theirs.some((b) => agree(a.text('Name'), b.text('Name')) && agree(a.text('NominalSize'), b.text('NominalSize'))),
  );

const typesTakenBy = (cavity: Vec<V.Cavity>): Vec<V.TerminalType>[] =>
  cavity.ref('CavitySpecification')?.children('CompatibleTerminalType') ?? [];

export function terminalFitsCavity(terminal: Vec<V.TerminalSpecification>, cavity: Vec<V.Cavity>): boolean {
  const receptions = terminal.children('TerminalReception').map((each) => each.ref('TerminalReceptionSpecification'));
  const design = cavity.ref('CavitySpecification')?.text('CavityDesign');
  return (
    shareType(present(receptions.map((each) => each?.child('TerminalType'))), typesTakenBy(cavity)) &&
    (receptions.length === 0 || receptions.some((each) => agree(each?.text('CavityDesign'), design)))
  );
}

/** What the cavity demands of a terminal or a seal, such as "MQS 0.63". Undefined if it demands nothing. */
export function cavitySystemOf(cavity: Vec<V.Cavity>, fitting: 'terminal' | 'seal'): string | undefined {
  const types = typesTakenBy(cavity).map((each) => present([each.text('Name'), each.text('NominalSize')]).join(' '));
  const shape = cavity.ref('CavitySpecification')?.text(fitting === 'seal' ? 'Geometry' : 'CavityDesign');
  return [types.join(' or '), shape].filter(Boolean).join(', ') || undefined;
}

export function isSealable(cavity: Vec<V.Cavity>): boolean {
  const specification = cavity.ref('CavitySpecification');
  const isRuledOut = !!specification?.text('Sealable') && !specification.flag('Sealable');
  return !isRuledOut && cavity.closest('Slot')?.text('SealingType') !== 'None';
}

export function sealFitsCavity(seal: Vec<V.CavityPartSpecification>, cavity: Vec<V.Cavity>): boolean {
  const [geometries, geometry] = [
    seal.texts('CompatibleCavityGeometry'),
    cavity.ref('CavitySpecification')?.text('Geometry'),
  ];
  return (
    isSealable(cavity) &&
    shareType(seal.children('CompatibleTerminalType'), typesTakenBy(cavity)) &&
    (geometries.length === 0 || geometries.some((each) => agree(each, geometry)))
  );
}
