import { memoByElement } from '../cache';
import type { NumericalValue, Unit, ValueRange } from './classes.generated';
import type { Vec } from './vec';

/** A unit of length, area or the like. One unit equals `factor` times a millimetre raised to `power`. */
interface Scale {
  factor: number;
  power: number;
}

// prettier-ignore
const SI_PREFIX_POWERS = new Map(Object.entries({
  Yotta: 24, Zetta: 21, Exa: 18, Peta: 15, Tera: 12, Giga: 9, Mega: 6, Kilo: 3, Hecto: 2, Deca: 1,
  Deci: -1, Centi: -2, Milli: -3, Micro: -6, Nano: -9, Pico: -12, Femto: -15, Atto: -18, Zepto: -21, Yocto: -24,
}));

// prettier-ignore
const MM_PER_NAMED_UNIT = new Map(Object.entries({
  thou: 0.0254, mil: 0.0254, inch: 25.4, inches: 25.4, in: 25.4, zoll: 25.4, foot: 304.8, feet: 304.8, ft: 304.8,
  yard: 914.4, yd: 914.4, chain: 20116.8, furlong: 201168, mile: 1609344, league: 4828032,
  µm: 0.001, um: 0.001, micrometre: 0.001, mm: 1, millimetre: 1, cm: 10, centimetre: 10, dm: 100, decimetre: 100,
  m: 1000, metre: 1000, km: 1e6, kilometre: 1e6,
}));

/** Reads the standard's unit names and the usual spellings of custom ones: "mm", "Millimeter", "mm²", "sq mm". */
function namedScale(name = ''): Scale | undefined {
  const spelled = name.toLowerCase().replace(/[\s_]/g, '').replace('meter', 'metre');
  const [, before, base, after] = /^(square|sq|q|quadrat)?(.*?)(\^?2|²)?$/.exec(spelled)!;
  const mm = MM_PER_NAMED_UNIT.get(base!) ?? MM_PER_NAMED_UNIT.get(base!.replace(/(?<=...)s$/, ''));
  const power = before || after ? 2 : 1;
  return mm === undefined ? undefined : { factor: mm ** power, power };
}

export function mmPerNamed(name: string | undefined): number | undefined {
  const scale = namedScale(name);
  return scale?.power === 1 ? scale.factor : undefined;
}

const MAX_FACTORS = 64;

/** The factors of a composite unit. Returns nothing if they expand too far, as in a unit that contains itself. */
export function factorsOf(unit: Vec<Unit>): Vec<Unit>[] | undefined {
  const own = (each: Vec<Unit>): Vec<Unit>[] | undefined => each.as('CompositeUnit')?.refs('Factors');
  const all = [unit];
  for (const each of all) {
    const factors = own(each) ?? [];
    if (all.length + factors.length > MAX_FACTORS) return undefined;
    all.push(...factors);
  }
  return own(unit);
}

function baseScale(unit: Vec<Unit>, depth: number): Scale | undefined {
  const si = unit.as('SIUnit');
  if (si) {
    const prefix = si.text('SiPrefix');
    const powerOfTen = prefix === undefined ? 0 : SI_PREFIX_POWERS.get(prefix);
    const isMetre = /^met(re|er)$/i.test(si.text('SiUnitName') ?? '');
    return isMetre && powerOfTen !== undefined ? { factor: Number(`1e${powerOfTen + 3}`), power: 1 } : undefined;
  }
  const composite = unit.as('CompositeUnit');
  if (composite) {
    if (!factorsOf(unit)) return undefined;
    const scales = composite.refIds('Factors').map((id) => scaleAt(unit.file.byId(id), depth + 1));
    return scales.reduce((a, b) => a && b && { factor: a.factor * b.factor, power: a.power + b.power }, {
      factor: 1,
      power: 0,
    });
  }
  return namedScale(unitName(unit));
}

function unitName(unit: Vec<Unit>): string | undefined {
  return (
    unit.as('ImperialUnit')?.text('ImperialUnitName') ??
    unit.as('USUnit')?.text('UsUnitName') ??
    unit.as('CustomUnit')?.text('Identification')
  );
}

function scaleAt(unit: Vec<Unit> | undefined, depth: number): Scale | undefined {
  // The depth limit stops a composite unit that contains itself.
  const base = unit && depth < 4 ? baseScale(unit, depth) : undefined;
  const exponent = unit?.number('Exponent') ?? 1;
  const factor = base ? base.factor ** exponent : 0;
  return base && factor > 0 && factor < Infinity ? { factor, power: base.power * exponent } : undefined;
}

const cachedScale = memoByElement((unit: Vec<Unit>) => scaleAt(unit, 0));
const scaleOf = (unit: Vec<Unit> | undefined): Scale | undefined => unit && cachedScale(unit);

/** The millimetres in one unit. Returns nothing if it is not a unit of length. */
export function mmPer(unit: Vec<Unit> | undefined): number | undefined {
  const scale = scaleOf(unit);
  return scale?.power === 1 ? scale.factor : undefined;
}

const POWERS_OF_TEN = Array.from({ length: 13 }, (_, i) => Number(`1e${i}`));

/** Rounds off the noise of floating-point arithmetic, and turns -0 into 0. */
export function roundOff(value: number, decimals = 9): number {
  if (Number.isInteger(value)) return value + 0;
  // This equals the slower `toFixed` below, unless the rounding of the multiplication could change the result.
  const scaled = value * POWERS_OF_TEN[decimals]!;
  const whole = Math.round(scaled);
  if (Math.abs(scaled) < 2 ** 50 && Math.abs(scaled - whole) < 0.4) return whole / POWERS_OF_TEN[decimals]! + 0;
  return Number(value.toFixed(Math.min(Math.max(decimals, 0), 100))) + 0;
}

export function lengthMm(value: Vec<NumericalValue> | undefined): number | undefined {
  const amount = value?.number('ValueComponent');
  const factor = mmPer(value?.ref('UnitComponent'));
  return amount === undefined || factor === undefined ? undefined : roundOff(amount * factor);
}

/** Converts millimetres into `unit`. */
export function inUnit(mm: number, unit: Vec<Unit> | undefined): number {
  const factor = mmPer(unit) ?? 1;
  return roundOff(mm / factor, 9 + Math.ceil(Math.log10(factor)));
}

export function prefixFactor(prefix: string): number | undefined {
  return SI_PREFIX_POWERS.has(prefix) ? Number(`1e${SI_PREFIX_POWERS.get(prefix)}`) : undefined;
}

export const squareMmOfGauge = (awg: number): number => (Math.PI / 4) * (0.127 * 92 ** ((36 - awg) / 39)) ** 2;

function toMm2(amount: number | undefined, unit: Vec<Unit> | undefined): number | undefined {
  if (amount === undefined || !unit) return undefined;
  if (unitName(unit)?.toUpperCase() === 'AWG') return squareMmOfGauge(amount);
  const scale = scaleOf(unit);
  return scale?.power === 2 ? roundOff(amount * scale.factor) : undefined;
}

export function areaMm2(value: Vec<NumericalValue> | undefined): number | undefined {
  return toMm2(value?.number('ValueComponent'), value?.ref('UnitComponent'));
}

export interface NumberRange {
  min: number;
  max: number;
}

export function areaRangeMm2(range: Vec<ValueRange> | undefined): NumberRange | undefined {
  const [a, b] = (['Minimum', 'Maximum'] as const).map((end) => toMm2(range?.number(end), range?.ref('UnitComponent')));
  // A higher AWG is a thinner wire.
  return a === undefined || b === undefined ? undefined : { min: Math.min(a, b), max: Math.max(a, b) };
}

export function lengthRangeMm(range: Vec<ValueRange> | undefined): NumberRange | undefined {
  const [a, b, factor] = [range?.number('Minimum'), range?.number('Maximum'), mmPer(range?.ref('UnitComponent'))];
  if (a === undefined || b === undefined || factor === undefined) return undefined;
  return { min: roundOff(Math.min(a, b) * factor), max: roundOff(Math.max(a, b) * factor) };
}

export function isSquareMm(unit: Vec<Unit>): boolean {
  const scale = scaleOf(unit);
  return scale?.power === 2 && scale.factor === 1;
}
