// Expresses any unit as a multiple of base units, so that the same quantity in two units compares equal.
import { memoByElement } from '../cache';
import type { Unit } from '../model/classes.generated';
import { factorsOf, mmPerNamed, prefixFactor, squareMmOfGauge } from '../model/units';
import { textsOf, unitText } from '../model/value-text';
import type { Vec } from '../model/vec';

interface UnitProduct {
  factor: number;
  powers: [base: string, power: number][];
}

export interface Measure {
  /** Units that convert into each other have the same dimension. It is "mm" for lengths and "mm2" for areas. */
  dimension: string;
  /** The unit's symbol, as the file states the unit. */
  symbol: string;
  /** Converts a difference, such as a tolerance. Unlike `convert`, it ignores the unit's zero point. */
  factor: number;
  convert(amount: number): number;
}

// prettier-ignore
const MULTIPLES = new Map<string, [factor: number, base: string, power?: number]>(Object.entries({
  g: [1, 'gram'], kg: [1000, 'gram'], kilogram: [1000, 'gram'], grain: [0.06479891, 'gram'],
  drachm: [1.7718451953125, 'gram'], ounce: [28.349523125, 'gram'], pound: [453.59237, 'gram'], stone: [6350.29318, 'gram'],
  arcdegree: [Math.PI / 180, 'radian'], arcminute: [Math.PI / 10800, 'radian'], arcsecond: [Math.PI / 648000, 'radian'],
  degreecelsius: [1, 'kelvin'], byte: [8, 'bit'], hertz: [1, 'second', -1], siemens: [1, 'ohm', -1],
}));
const NAME_FIELDS = ['SiUnitName', 'ImperialUnitName', 'UsUnitName', 'OtherUnitName', 'IecUnitName', 'Identification'];

const raised = ({ factor, powers }: UnitProduct, by: number): UnitProduct => ({
  factor: factor ** by,
  powers: powers.map(([base, power]) => [base, power * by]),
});

const multiplied = (terms: UnitProduct[]): UnitProduct => ({
  factor: terms.reduce((all, { factor }) => all * factor, 1),
  powers: terms.flatMap(({ powers }) => powers),
});

/** Reads a unit's name, including custom names such as "GramPerMetre", "g/m" and "sq mm". */
function parseUnitName(name: string): UnitProduct {
  const [above, ...below] = name.split(/\/|(?<=[a-z])Per(?=[A-Z])/);
  if (below.length > 0)
    return multiplied([parseUnitName(above!), ...below.map((each) => raised(parseUnitName(each), -1))]);
  const root = /^(?:square|sq|quadrat|q)[\s_]*(.+)$/i.exec(name) ?? /^(.+?)(?:\^?2|²)$/.exec(name);
  const [mm, side] = [mmPerNamed(name), mmPerNamed(root?.[1])];
  if (mm) return { factor: mm, powers: [['mm', 1]] };
  if (side) return { factor: side ** 2, powers: [['mm', 2]] };
  // The case of a short name counts: mV is not MV.
  const spelled = name.length > 2 ? name.toLowerCase() : name;
  const [factor, base, power = 1] = MULTIPLES.get(spelled) ?? [1, spelled];
  return { factor, powers: [[base, power]] };
}

const nameOf = (unit: Vec<Unit>): string => NAME_FIELDS.flatMap((field) => textsOf(unit, field))[0] ?? '';

function productOf(unit: Vec<Unit>, depth = 0): UnitProduct {
  // The depth limit stops a composite unit that contains itself.
  const factors = depth < 4 ? factorsOf(unit) : [];
  const prefixes = [...textsOf(unit, 'SiPrefix'), ...textsOf(unit, 'IecPrefix')].map((prefix): UnitProduct => {
    const factor = prefixFactor(prefix);
    return factor ? { factor, powers: [] } : parseUnitName(prefix);
  });
  const terms = factors?.map((factor) => productOf(factor, depth + 1)) ?? [...prefixes, parseUnitName(nameOf(unit))];
  return raised(multiplied(terms), unit.number('Exponent') ?? 1);
}

export const measureOf = memoByElement((unit: Vec<Unit>): Measure => {
  const { factor, powers } = productOf(unit);
  const totals = new Map<string, number>();
  for (const [base, power] of powers) totals.set(base, (totals.get(base) ?? 0) + power);
  const dimension = [...totals]
    .flatMap(([base, power]) => (power === 0 ? [] : power === 1 ? base : base + power))
    .sort()
    .join(' ');
  const symbol = unitText(unit);
  if (dimension === 'awg') return { dimension: 'mm2', symbol, factor, convert: squareMmOfGauge };
  const zero = dimension === 'kelvin' && nameOf(unit) === 'DegreeCelsius' ? 273.15 : 0;
  return { dimension, symbol, factor, convert: (amount) => amount * factor + zero };
});
