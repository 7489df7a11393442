// Writes a whole new file from a draft. This is much faster than building it by edits, and the result is always valid.
import { getOrCreate, unique } from '../lists';
import { VEC_NAMESPACE, type Field, type Schema } from '../model/schema';
import { escapeText } from '../xml/characters';
import { UTF8 } from '../xml/encoding';
import { XSI_NAMESPACE } from '../xml/scanner';
import { isDraft, itemsOf, type Draft } from './draft';
import { fieldOf, textOf } from './fragments';

type Item = ReturnType<typeof itemsOf>[number];

export interface Serialised {
  bytes: Uint8Array;
  /** The ids of the drafts that were left out, because something that they require is missing. */
  omitted: Set<string>;
}

/**
 * References must be given as ids. Dangling references are left out, and so is any element that then lacks a required
 * field. A required text that is missing becomes "/NULL" instead.
 */
export function serialise(root: Draft<unknown>, schema: Schema): Serialised {
  const all: { draft: Draft<unknown>; parent?: Draft<unknown>; required: Field[] }[] = [];
  const requiredByClass = new Map<string, Field[]>();
  const findRequired = (className: string): Field[] =>
    [...schema.classNamed(className)!.fields.values()].filter((field) => field.required);
  const requiredOf = (className: string): Field[] => getOrCreate(requiredByClass, className, findRequired);
  const collect = (draft: Draft<unknown>, parent?: Draft<unknown>): void => {
    all.push({ draft, parent, required: requiredOf(draft.className) });
    for (const value of Object.values(draft.values))
      for (const item of itemsOf(value)) if (isDraft(item)) collect(item, draft);
  };
  collect(root);

  const ids = new Set(all.map(({ draft }) => draft.id));
  const dropped = new Set<Draft<unknown> | undefined>();
  const omitted = new Set<string>();
  const itemsFor = (draft: Draft<unknown>, field: Field): Item[] => {
    const items = itemsOf(draft.values[field.name]).filter((item) => {
      if (isDraft(item)) return !dropped.has(item);
      return field.kind === 'reference' ? ids.has(item as string) : schema.allows(field.type, textOf(item));
    });
    return items.length === 0 && field.required && field.kind === 'value' && schema.isText(field.type)
      ? ['/NULL']
      : items;
  };
  // Leaving an element out can make others incomplete, so this repeats until nothing more is dropped.
  for (let before = -1; before < dropped.size;) {
    before = dropped.size;
    for (const { draft, parent, required } of all) {
      if (dropped.has(draft) || (!dropped.has(parent) && required.every((field) => itemsFor(draft, field).length > 0)))
        continue;
      dropped.add(draft);
      if (draft.id && ids.delete(draft.id)) omitted.add(draft.id);
    }
  }

  const fieldOrders = new Map<string, Field[]>();
  const fieldsOf = ({ className, values }: Draft<unknown>): Field[] => {
    const given = Object.keys(values);
    return getOrCreate(fieldOrders, `${className} ${given.join()}`, () => {
      const fields = given.map((name) => fieldOf(schema.classNamed(className), name));
      return unique([...fields, ...requiredOf(className)]).sort((a, b) => a.order - b.order);
    });
  };

  const lines = ['<?xml version="1.0" encoding="UTF-8"?>'];
  let unnamed = 0;
  const write = (name: string, draft: Draft<unknown>, attributes: string, margin: string): void => {
    const inner = `${margin}  `;
    lines.push(`${margin}<${name}${attributes} id="${draft.id ?? `${draft.className}.${++unnamed}`}">`);
    for (const field of fieldsOf(draft)) {
      const items = itemsFor(draft, field);
      for (const item of field.kind === 'reference' && items.length > 0 ? [(items as string[]).join(' ')] : items) {
        if (isDraft(item))
          write(field.name, item, item.className === field.type ? '' : ` xsi:type="vec:${item.className}"`, inner);
        else lines.push(`${inner}<${field.name}>${escapeText(textOf(item), UTF8)}</${field.name}>`);
      }
    }
    lines.push(`${margin}</${name}>`);
  };
  write('vec:VecContent', root, ` xmlns:vec="${VEC_NAMESPACE}" xmlns:xsi="${XSI_NAMESPACE}"`, '');
  return { bytes: UTF8.encode(`${lines.join('\n')}\n`), omitted };
}
