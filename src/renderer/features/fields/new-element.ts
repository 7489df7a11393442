// What the form for a new element holds, until it becomes a command.
import type { NewElementInput, NewItem } from '../../../core/commands/fields/add-element';
import type { Field, Schema } from '../../../core/model/schema';

export interface ElementDraft {
  className: string;
  /** The text of each value field, and the XML id of the target of each reference field. */
  texts: Record<string, string>;
  children: Record<string, ElementDraft[]>;
}

const DEFAULT_SUBCLASSES: Record<string, string> = {
  CustomProperty: 'SimpleValueProperty',
  AbstractLocalizedString: 'LocalizedString',
  Unit: 'SIUnit',
};

export function draftOfClass(schema: Schema, className: string, depth = 0): ElementDraft {
  const draft: ElementDraft = { className, texts: {}, children: {} };
  for (const field of schema.classNamed(className)?.fields.values() ?? []) {
    if (field.name === 'LanguageCode' && schema.allows(field.type, 'En')) draft.texts[field.name] = 'En';
    if (field.kind === 'owned' && depth < 8)
      draft.children[field.name] = Array.from({ length: field.min }, () => draftForField(schema, field, depth + 1));
  }
  return draft;
}

export function draftForField(schema: Schema, { type }: Field, depth = 0): ElementDraft {
  const names = schema.subclassesOf(type).map(({ name }) => name);
  return draftOfClass(
    schema,
    [type, DEFAULT_SUBCLASSES[type], ...names].find((name) => name && names.includes(name)) ?? type,
    depth,
  );
}

export function newElementOf({ className, texts, children }: ElementDraft): NewElementInput {
  const values: Record<string, NewItem | NewItem[]> = {};
  for (const [field, text] of Object.entries(texts)) if (text) values[field] = text;
  for (const [field, drafts] of Object.entries(children)) values[field] = drafts.map(newElementOf);
  return { class: className, values };
}
