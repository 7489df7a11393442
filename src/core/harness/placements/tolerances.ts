import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { mmPer, roundOff } from '../../model/units';
import type { Vec, VecFile } from '../../model/vec';
import { figure } from '../../wording';

/** The limits are deviations from the nominal value. */
export interface Tolerance {
  lowerMm: number;
  upperMm: number;
}

export const TOLERANCE_TYPES = [
  'MeasurementChains',
  'FixingDistances',
  'SegmentLengths',
  'WireLengths',
  'Default',
] as const;
export type ToleranceType = (typeof TOLERANCE_TYPES)[number];

/** The type whose tolerances apply where a type has none for a value. KBL files often have only "default". */
const FALLBACKS: Partial<Record<ToleranceType, ToleranceType>> = {
  FixingDistances: 'MeasurementChains',
  MeasurementChains: 'Default',
  SegmentLengths: 'Default',
  WireLengths: 'Default',
};

export interface DefaultTolerance extends Tolerance {
  fromMm: number;
  /** The upper limit of the range, or Infinity if it has none. */
  toMm: number;
}

function inMm(tolerance: Vec<V.Tolerance> | undefined, unit: Vec<V.Unit> | undefined): Tolerance | undefined {
  const [lower, upper, factor] = [tolerance?.number('LowerBoundary'), tolerance?.number('UpperBoundary'), mmPer(unit)];
  if (lower === undefined || upper === undefined || factor === undefined) return undefined;
  return { lowerMm: roundOff(lower * factor), upperMm: roundOff(upper * factor) };
}

export function toleranceOf(value: Vec<V.NumericalValue | V.Dimension> | undefined): Tolerance | undefined {
  return inMm(value?.child('Tolerance'), value?.ref('UnitComponent'));
}

/** Before VEC 2 the type is free text, such as "wire length". */
export function defaultDimensionsOf(file: VecFile, type: ToleranceType): Vec<V.DefaultDimension>[] {
  const plain = (text = ''): string => text.toLowerCase().replace(/[^a-z]|s$/g, '');
  return file.all('DefaultDimension').filter((each) => plain(each.text('DimensionType')) === plain(type));
}

export function defaultTolerancesOf(file: VecFile, type: ToleranceType): DefaultTolerance[] {
  const rows = defaultDimensionsOf(file, type).map((each) => {
    const range = each.child('DimensionValueRange');
    const unit = range?.ref('UnitComponent');
    const tolerance = inMm(each.child('ToleranceIndication'), unit);
    const limit = (field: 'Minimum' | 'Maximum', open: number): number =>
      roundOff((range?.number(field) ?? open) * mmPer(unit)!);
    return tolerance && { ...tolerance, fromMm: limit('Minimum', 0), toMm: limit('Maximum', Infinity) };
  });
  return present(rows).sort((a, b) => a.fromMm - b.fromMm);
}

/**
 * The default tolerance for a value. A value on the limit between two ranges belongs to the lower range, unless that
 * range starts at 0. This follows tutorial 4.1.10: "below 250, from 250 to 500, above 500".
 */
export function defaultTolerance(
  file: VecFile,
  type: ToleranceType,
  valueMm: number | undefined,
): Tolerance | undefined {
  if (valueMm === undefined) return undefined;
  const [first, second] = defaultTolerancesOf(file, type).filter(
    ({ fromMm, toMm }) => fromMm <= valueMm && valueMm <= toMm,
  );
  const row = first?.fromMm === 0 && first.toMm === valueMm ? (second ?? first) : first;
  if (row) return { lowerMm: row.lowerMm, upperMm: row.upperMm };
  const fallback = FALLBACKS[type];
  return fallback && defaultTolerance(file, fallback, valueMm);
}

/** Writes a tolerance as "±5" or "+10/−0". */
export function toleranceText({ lowerMm, upperMm }: Tolerance): string {
  const signed = (value: number, zero: string): string =>
    (value < 0 ? '−' : value > 0 ? '+' : zero) + figure(Math.abs(value), 6);
  return lowerMm === -upperMm ? `±${figure(upperMm, 6)}` : `${signed(upperMm, '+')}/${signed(lowerMm, '−')}`;
}

/** Reads "5", "±5", "+10/-5" and "-5 +10". */
export function parseTolerance(text: string): Tolerance | undefined {
  const plain = text.replace(/−/g, '-').replace(/,/g, '.').replace(/mm/i, '').trim();
  const [, both] = /^(?:±|\+\/?-)?\s*(\d*\.?\d+)$/.exec(plain) ?? [];
  if (both) return { lowerMm: 0 - Number(both), upperMm: Number(both) };
  const [, ...bounds] = /^([+-]?\d*\.?\d+)(?:\s*\/\s*|\s+|(?=[+-]))([+-]?\d*\.?\d+)$/.exec(plain) ?? [];
  const values = bounds.map((each) => Number(each) + 0);
  return values.length === 2 ? { lowerMm: Math.min(...values), upperMm: Math.max(...values) } : undefined;
}
