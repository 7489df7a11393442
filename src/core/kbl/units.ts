import { draft, type Draft } from '../document/draft';
import type * as V from '../model/classes.generated';
import type { Conversion } from './conversion';
import type { Kbl } from './source/source';
import { capitalised, isQuotient, MILLIMETRE } from './values';

const SYMBOLS = new Map(
  Object.entries({ milli: 'm', centi: 'c', micro: '[uμ]', kilo: 'k', metre: 'm', gram: 'g', ampere: 'a' }),
);

/** Whether a name is just a spelling of the SI unit, as "mm²" and "square millimeter" are. */
function isSpellingOf(name: string, words: readonly string[], exponent: number | undefined): boolean {
  const plain = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s^_*-]|s$/g, '')
    .replace('meter', 'metre')
    .replace(/gramme?/, 'gram')
    .replace(/^(?:square|quadrat|sq|q)(.*)/, (_, rest) => `${rest}2`)
    .replace(/^(?:cubic|kubik)(.*)/, (_, rest) => `${rest}3`);
  const symbol = words.map((word) => SYMBOLS.get(word) ?? '-').join('');
  return plain === `${words.join('')}${exponent ?? ''}` || new RegExp(`^${symbol}${exponent ?? ''}$`).test(plain);
}

function unitOf(c: Conversion, unit: Kbl): Draft<V.Unit> {
  const id = c.carry('Unit', unit);
  const [name, si] = [unit.text('Unit_name'), unit.text('Si_unit_name')];
  if (!si) return draft('CustomUnit', { Identification: name }, id);
  const [prefix, dimension] = [unit.text('Si_prefix'), unit.text('Si_dimension')];
  if (isQuotient(unit)) return draft('CustomUnit', { Identification: name }, id);
  const Exponent = dimension === 'square' ? 2 : dimension === 'cubic' ? 3 : undefined;
  if (dimension && !Exponent) unit.countLoss('Si_dimension');
  if (name && !isSpellingOf(name, prefix ? [prefix, si] : [si], Exponent)) {
    unit.countLoss('Unit_name');
    c.noteOn(name, 'A unit was read by its SI fields, although its name says something else');
  }
  const [SiPrefix, SiUnitName] = [capitalised(prefix), capitalised(si)];
  // Leaving an unknown prefix out would change every value.
  if (SiPrefix && !/^(Milli|Centi|Micro|Kilo)$/.test(SiPrefix))
    return draft('CustomUnit', { Identification: SiPrefix + SiUnitName, Exponent }, id);
  return draft('SIUnit', { SiUnitName, SiPrefix, Exponent }, id);
}

export function unitsOf(c: Conversion): Draft<V.Unit>[] {
  const units = c.root.children('Unit').map((unit) => unitOf(c, unit));
  return [...units, draft('SIUnit', { SiUnitName: 'Metre', SiPrefix: 'Milli' }, MILLIMETRE)];
}
