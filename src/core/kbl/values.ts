// Measures, texts and properties.
import { draft, type Draft } from '../document/draft';
import { present } from '../lists';
import type * as V from '../model/classes.generated';
import { mmPerNamed, roundOff } from '../model/units';
import { idOf, refTo, type Conversion } from './conversion';
import type { Kbl } from './source/source';

/** The id of the unit for coordinates, which have no unit in KBL, and for computed offsets. */
export const MILLIMETRE = 'SIUnit.mm';

export const capitalised = (word: string | undefined): string | undefined =>
  word && word[0]!.toUpperCase() + word.slice(1);

/** KBL's SI fields cannot express a unit such as "g/m", so only its name shows that it is a quotient. */
export const isQuotient = (unit: Kbl): boolean =>
  /\/|[ _](per|pro)[ _]|[a-z]P(er|ro)[A-Z]/.test(unit.peek('Unit_name') ?? '');

export function mmPerUnit(unit: Kbl | undefined): number | undefined {
  const si = unit?.peek('Si_unit_name');
  if (!unit || unit.peek('Si_dimension') || isQuotient(unit)) return undefined;
  return mmPerNamed(si ? (unit.peek('Si_prefix') ?? '') + si : unit.peek('Unit_name'));
}

export function millimetresOf(value: Kbl | undefined): number | undefined {
  const [amount, factor] = [value?.number('Value_component'), mmPerUnit(value?.ref('Unit_component'))];
  if (amount !== undefined && factor === undefined) value?.countLoss('Value_component');
  return amount === undefined || factor === undefined ? undefined : roundOff(amount * factor);
}

export function inMillimetres(mm: number): Draft<V.NumericalValue> {
  return draft('NumericalValue', { UnitComponent: MILLIMETRE, ValueComponent: roundOff(mm) });
}

export function measure(value: Kbl | undefined): Draft<V.NumericalValue> | undefined {
  const [ValueComponent, unit] = [value?.number('Value_component'), value?.ref('Unit_component')];
  return ValueComponent === undefined || !unit
    ? undefined
    : draft('NumericalValue', { UnitComponent: idOf('Unit', unit), ValueComponent });
}

export function range(value: Kbl | undefined): Draft<V.ValueRange> | undefined {
  const UnitComponent = refTo('Unit', value?.ref('Unit_component'));
  return (
    value && draft('ValueRange', { UnitComponent, Minimum: value.number('Minimum'), Maximum: value.number('Maximum') })
  );
}

/** KBL's plain texts state no language, and VEC requires one. */
export function plainText(Value: string | undefined): Draft<V.LocalizedString>[] {
  return Value === undefined ? [] : [draft('LocalizedString', { LanguageCode: 'En', Value })];
}

export function localisedTexts(c: Conversion, strings: readonly Kbl[]): Draft<V.LocalizedString>[] {
  return strings.map((each) =>
    draft(
      'LocalizedString',
      { LanguageCode: each.text('Language_code'), Value: each.text('Value') },
      c.carry('LocalizedString', each),
    ),
  );
}

export function descriptionsOf(c: Conversion, element: Kbl): Draft<V.LocalizedString>[] {
  return [...plainText(element.text('Description')), ...localisedTexts(c, element.children('Localized_description'))];
}

export function aliasesOf(c: Conversion, element: Kbl): Draft<V.AliasIdentification>[] {
  return element.children('Alias_id').map((alias) =>
    draft('AliasIdentification', {
      IdentificationValue: alias.text('Alias_id'),
      Scope: alias.text('Scope'),
      Description: descriptionsOf(c, alias),
    }),
  );
}

export function property(PropertyType: string, Value: string | undefined): Draft<V.CustomProperty>[] {
  return Value === undefined || Value === '' ? [] : [draft('SimpleValueProperty', { PropertyType, Value })];
}

/** A KBL instruction is a key and a value. */
export function instructionProperties(instructions: readonly Kbl[]): Draft<V.CustomProperty>[] {
  return instructions.map((instruction) => {
    // A property cannot say that its value is a file or a document, so those two classifications are lost.
    if (!/^(file|external reference)$/.test(instruction.peek('Classification') ?? ''))
      instruction.markFieldCarried('Classification');
    instruction.isText = true;
    const values = { PropertyType: instruction.text('Instruction_type'), Value: instruction.text('Instruction_value') };
    return draft('SimpleValueProperty', values);
  });
}

/** Makes custom properties of fields that only label something, so that their text is all of their meaning. */
export function labelsOf(element: Kbl, ...fields: string[]): Draft<V.CustomProperty>[] {
  return fields.flatMap((field) => property(field, element.text(field)));
}

/** Makes custom properties of the element's processing information, and of `fields`, for which VEC has no place. */
export function propertiesOf(element: Kbl, ...fields: string[]): Draft<V.CustomProperty>[] {
  const own = fields.flatMap((PropertyType): Draft<V.CustomProperty>[] => {
    const child = element.child(PropertyType);
    element.markAsText(PropertyType);
    if (child?.child('Minimum')) return [draft('ValueRangeProperty', { PropertyType, Value: range(child) })];
    if (!child?.child('Value_component')) return property(PropertyType, element.text(PropertyType));
    return [draft('NumericalValueProperty', { PropertyType, Value: measure(child) })];
  });
  return [
    ...own,
    ...instructionProperties([
      ...element.children('Processing_information'),
      ...element.children('Processing_instruction'),
    ]),
  ];
}

export function externalDocuments(element: Kbl): string[] {
  return element.refs('External_references').map((reference) => idOf('DocumentVersion', reference));
}

export function colour(Key: string | undefined, system: string | undefined): Draft<V.Color>[] {
  return present([Key === undefined ? undefined : draft('Color', { Key, ReferenceSystem: system })]);
}
