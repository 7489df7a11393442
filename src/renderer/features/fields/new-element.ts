// What the form for a new element holds, until it becomes a command.
import type { NewElement, NewItem } from '../../../core/commands/fields/add-element';
import type { Field, Schema } from '../../../core/model/schema';

export interface Blank {
  className: string;
  /** Values, and the ids of targets. */
  texts: Record<string, string>;
  children: Record<string, Blank[]>;
}

const USUAL: Record<string, string> = {
  CustomProperty: 'SimpleValueProperty',
  AbstractLocalizedString: 'LocalizedString',
  Unit: 'SIUnit',
};

export function blankOf(schema: Schema, className: string, depth = 0): Blank {
  const blank: Blank = { className, texts: {}, children: {} };
  for (const field of schema.classNamed(className)?.fields.values() ?? []) {
    if (field.name === 'LanguageCode' && schema.allows(field.type, 'En')) blank.texts[field.name] = 'En';
    if (field.kind === 'owned' && depth < 8)
      blank.children[field.name] = Array.from({ length: field.min }, () => blankFor(schema, field, depth + 1));
  }
  return blank;
}

export function blankFor(schema: Schema, { type }: Field, depth = 0): Blank {
  const names = schema.subclassesOf(type).map(({ name }) => name);
  return blankOf(schema, [type, USUAL[type], ...names].find((name) => names.includes(name!)) ?? type, depth);
}

export function newElementOf({ className, texts, children }: Blank): NewElement {
  const values: Record<string, NewItem | NewItem[]> = {};
  for (const [field, text] of Object.entries(texts)) if (text) values[field] = text;
  for (const [field, blanks] of Object.entries(children)) values[field] = blanks.map(newElementOf);
  return { class: className, values };
}
