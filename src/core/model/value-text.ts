// Any field's value in words, with its unit and tolerance.
import { present } from '../lists';
import type { Unit } from './classes.generated';
import type { Field } from './schema';
import { factorsOf } from './units';
import type { Vec } from './vec';

// prettier-ignore
const SYMBOLS = new Map(Object.entries({
  Metre: 'm', Gram: 'g', Second: 's', Ampere: 'A', Kelvin: 'K', Mole: 'mol', Candela: 'cd', Radian: 'rad',
  Steradian: 'sr', Hertz: 'Hz', Newton: 'N', Pascal: 'Pa', Joule: 'J', Watt: 'W', Coulomb: 'C', Volt: 'V', Farad: 'F',
  Ohm: 'Ω', Siemens: 'S', Weber: 'Wb', Tesla: 'T', Henry: 'H', DegreeCelsius: '°C', Lumen: 'lm', Lux: 'lx',
  Becquerel: 'Bq', Gray: 'Gy', Sievert: 'Sv', Katal: 'kat', Inch: 'in', Foot: 'ft', Yard: 'yd', Piece: 'pcs',
  ArcDegree: '°', Yotta: 'Y', Zetta: 'Z', Exa: 'E', Peta: 'P', Tera: 'T', Giga: 'G', Mega: 'M', Kilo: 'k', Hecto: 'h',
  Deca: 'da', Deci: 'd', Centi: 'c', Milli: 'm', Micro: 'µ', Nano: 'n', Pico: 'p', Femto: 'f', Atto: 'a', Zepto: 'z',
  Yocto: 'y',
}));
const NAME_FIELDS = ['SiPrefix', 'SiUnitName', 'ImperialUnitName', 'UsUnitName', 'OtherUnitName', 'IecUnitName'];

/** The texts of a value field, whatever the element's class. */
export const textsOf = (element: Vec<unknown>, field: string): string[] =>
  element.rowsOf(field).map((row) => element.file.tree.text(row));

/** The child elements in a field, whatever the element's class. */
export const childElementsOf = (element: Vec<unknown>, field: string): Vec[] =>
  element.rowsOf(field).map((row) => element.file.at(row));

/** The elements that a reference field points to, whatever the element's class. */
export const referencedElementsOf = (element: Vec<unknown>, field: string): Vec[] =>
  present(element.refIds(field).map((id) => element.file.byId(id)));

/** The references in all of the element's own fields. */
export const referencesFrom = (element: Vec<unknown>): { field: string; target: Vec }[] =>
  [...(element.vecClass?.fields.values() ?? [])].flatMap(({ name, kind }) =>
    kind === 'reference' ? referencedElementsOf(element, name).map((target) => ({ field: name, target })) : [],
  );

const power = (text: string, exponent: number): string =>
  exponent === 1 ? text : text + (exponent === 2 ? '²' : exponent === 3 ? '³' : `^${exponent}`);

/** A unit's symbol, such as "mm²" or "mΩ/m". */
export function unitText(unit: Vec<Unit> | undefined, depth = 0): string {
  if (!unit || depth > 3) return '';
  const exponent = unit.number('Exponent') ?? 1;
  const factors = factorsOf(unit);
  const names = NAME_FIELDS.flatMap((field) => textsOf(unit, field)).map((name) => SYMBOLS.get(name) ?? name);
  const texts = factors?.map((factor) => unitText(factor, depth + 1)) ?? [];
  const above = texts.filter((text) => !text.startsWith('1/'));
  const below = texts.filter((text) => text.startsWith('1/'));
  const product = [above.join('·') || '1', ...below.map((text) => text.slice(2))].join('/');
  const base = factors ? (exponent === 1 ? product : `(${product})`) : names.join('') || unit.name;
  return exponent < 0 ? `1/${power(base, -exponent)}` : power(base, exponent);
}

/** Turns "MinBendRadiusStatic" into "Min bend radius static". Abbreviations keep their capitals. */
export function wordsOf(name: string): string {
  const words = name.split(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/);
  return words.map((word, i) => (i > 0 && /^[A-Z][a-z]/.test(word) ? word.toLowerCase() : word)).join(' ');
}

const signed = (text = ''): string => (Number(text) < 0 ? `−${-Number(text)}` : `+${shortNumber(text)}`);
/** Turns "35.0" into "35". A text that is not a number is unchanged. */
const shortNumber = (text = ''): string => (text.trim() && Number.isFinite(Number(text)) ? String(Number(text)) : text);

const PLAIN_VALUE_CLASSES =
  /^(NumericalValue|ValueRange|Tolerance|Size|Color|Material|(Abstract)?LocalizedString|CustomProperty)$/;

/** Whether the element has no name and holds only numbers and words, so that `valueText` says all about it. */
export function isPlainValue(element: Vec<unknown>): boolean {
  const isPlain = ({ name, kind, type }: Field): boolean =>
    kind === 'reference'
      ? /^(UnitComponent|ReferencedExternalDocuments|Sheet)$/.test(name)
      : name !== 'Identification' && (kind === 'value' || PLAIN_VALUE_CLASSES.test(type));
  return !!element.vecClass && [...element.vecClass.fields.values()].every(isPlain);
}

/** Describes a child element in one line. */
export function valueText(element: Vec<unknown>): string {
  const first = (field: string): string | undefined => textsOf(element, field)[0];
  const unit = unitText(element.as('ValueWithUnit')?.ref('UnitComponent'));
  if (element.is('Tolerance')) {
    const [lower, upper] = [first('LowerBoundary'), first('UpperBoundary')];
    return Number(lower) === -Number(upper) && Number(upper) >= 0
      ? `±${shortNumber(upper)}`
      : `${signed(upper)}/${signed(lower)}`;
  }
  const tolerance = childElementsOf(element, 'Tolerance').map(valueText);
  if (first('ValueComponent') !== undefined)
    return [shortNumber(first('ValueComponent')), ...tolerance, unit].join(' ').trim();
  if (element.as('ValueRange'))
    return `${shortNumber(first('Minimum'))} to ${shortNumber(first('Maximum'))} ${unit}`.trim();
  if (element.as('Size')) return [...fieldTexts(element, 'Width'), ...fieldTexts(element, 'Height')].join(' × ');
  if (element.as('AbstractLocalizedString')) return first('Value') ?? '';
  if (element.as('CustomProperty')) {
    const values = [...fieldTexts(element, 'Value'), ...fieldTexts(element, 'CustomProperty')];
    return `${first('PropertyType') ?? ''}: ${values.join(', ')}`;
  }
  if (/^Cartesian(Point|Vector)/.test(element.vecClass?.name ?? ''))
    return ['X', 'Y', 'Z'].flatMap((axis) => fieldTexts(element, axis)).join(', ');
  const [key, system] = [first('Key') ?? first('Type'), first('ReferenceSystem')];
  if (key !== undefined && element.supports('ReferenceSystem')) return system ? `${key} (${system})` : key;
  return [...(element.vecClass?.fields.keys() ?? [])].flatMap((field) => fieldTexts(element, field)).join(', ');
}

/** One text for each value of the field. A reference gives its target's name. */
export function fieldTexts(element: Vec<unknown>, name: string): string[] {
  const field: Field | undefined = element.vecClass?.fields.get(name);
  if (field?.kind === 'reference') return element.refIds(name).map((id) => element.file.byId(id)?.name ?? id);
  if (field?.kind === 'owned') return childElementsOf(element, name).map(valueText);
  return present(
    textsOf(element, name).map((text) => (field?.type === 'double' ? shortNumber(text) : text || undefined)),
  );
}
