// Writes a whole new file from a draft, much faster than editing it into being, and valid by construction.
import { unique } from '../lists';
import { VEC_NAMESPACE, type Field, type Schema } from '../model/schema';
import { escapeText } from '../xml/characters';
import { UTF8 } from '../xml/encoding';
import { XSI_NAMESPACE } from '../xml/scanner';
import { isDraft, itemsOf, type Draft } from './draft';
import { fieldOf, textOf } from './fragments';

type Item = ReturnType<typeof itemsOf>[number];

export interface Rendered {
  bytes: Uint8Array;
  /** The ids of the drafts that were left out, because something that they require is missing. */
  omitted: Set<string>;
}

/**
 * References are ids, and those that name nothing are left out. So is any element that then lacks a required field,
 * except that a missing text becomes "/NULL".
 */
export function render(root: Draft<unknown>, schema: Schema): Rendered {
  const all: { draft: Draft<unknown>; parent?: Draft<unknown>; required: Field[] }[] = [];
  const requiredOf = new Map<string, Field[]>();
  const collect = (draft: Draft<unknown>, parent?: Draft<unknown>): void => {
    const { className } = draft;
    if (!requiredOf.has(className)) {
      requiredOf.set(
        className,
        [...schema.classNamed(className)!.fields.values()].filter((field) => field.required),
      );
    }
    all.push({ draft, parent, required: requiredOf.get(className)! });
    for (const value of Object.values(draft.values))
      for (const item of itemsOf(value)) if (isDraft(item)) collect(item, draft);
  };
  collect(root);

  const ids = new Set(all.map(({ draft }) => draft.id));
  const gone = new Set<Draft<unknown> | undefined>();
  const omitted = new Set<string>();
  const itemsFor = (draft: Draft<unknown>, field: Field): Item[] => {
    const items = itemsOf(draft.values[field.name]).filter((item) => {
      if (isDraft(item)) return !gone.has(item);
      return field.kind === 'reference' ? ids.has(item as string) : schema.allows(field.type, textOf(item));
    });
    return items.length === 0 && field.required && field.kind === 'value' && schema.isText(field.type)
      ? ['/NULL']
      : items;
  };
  for (let before = -1; before < gone.size;) {
    before = gone.size;
    for (const { draft, parent, required } of all) {
      if (gone.has(draft) || (!gone.has(parent) && required.every((field) => itemsFor(draft, field).length > 0)))
        continue;
      gone.add(draft);
      if (draft.id && ids.delete(draft.id)) omitted.add(draft.id);
    }
  }

  const orders = new Map<string, Field[]>();
  const fieldsOf = ({ className, values }: Draft<unknown>): Field[] => {
    const given = Object.keys(values);
    const key = `${className} ${given.join()}`;
    if (!orders.has(key)) {
      const fields = [
        ...given.map((name) => fieldOf(schema.classNamed(className), name)),
        ...requiredOf.get(className)!,
      ];
      orders.set(
        key,
        unique(fields).sort((a, b) => a.order - b.order),
      );
    }
    return orders.get(key)!;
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
