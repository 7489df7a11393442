import { memoize } from '../cache';
import type { Field, VecClass } from '../model/schema';
import { Vec, type VecFile } from '../model/vec';
import type { Fragment } from '../xml/edits';
import { isDraft, itemsOf, type AnyDraftValue, type Draft, type Scalar } from './draft';

/** For each class, the number in the last id that was given out. This is state: an undo does not free an id. */
const lastIdNumbersOf = memoize<VecFile, [], Map<string, number>>(() => new Map());

export function newId(file: VecFile, className: string): string {
  const numbers = lastIdNumbersOf(file);
  for (let number = (numbers.get(className) ?? 0) + 1; ; number++) {
    const id = `${className}_vl${number}`;
    if (!file.isFreeId(id)) continue;
    numbers.set(className, number);
    return id;
  }
}

/** Whether VecLoom made the element, in this session or an earlier one. */
export function isMadeByVecLoom(element: Vec<unknown>): boolean {
  return /_vl\d+$/.test(element.id);
}

export function fieldOf(vecClass: VecClass | undefined, name: string): Field {
  const field = vecClass?.fields.get(name);
  if (!field) throw new Error(`${vecClass?.name} has no field ${name} in this VEC version`);
  return field;
}

export function textOf(item: Scalar | Vec<unknown>): string {
  if (typeof item === 'number' && !Number.isFinite(item)) throw new Error(`${item} cannot be written`);
  return item instanceof Vec ? item.id : String(item);
}

/** The XML for one field's value, in the order and with the types of the file's version. */
export function fragmentsFor(file: VecFile, field: Field, value: AnyDraftValue): Fragment[] {
  const ids = new Map<Draft<unknown>, string>();
  const copyIds = new Map<string, string>();
  const assignIds = (values: AnyDraftValue): void => {
    if (typeof values !== 'object') return;
    for (const item of itemsOf(values).filter(isDraft)) {
      const id = item.id || newId(file, item.className);
      ids.set(item, id);
      if (item.copies) copyIds.set(item.copies, id);
      Object.values(item.values).forEach(assignIds);
    }
  };
  assignIds(value);

  const build = ({ name, kind, type }: Field, values: AnyDraftValue): Fragment[] => {
    const items = itemsOf(values);
    if (kind === 'reference') {
      const list = items.map((item) => (typeof item === 'string' ? (copyIds.get(item) ?? item) : (item as Vec).id));
      return list.length ? [{ name, content: list.join(' ') }] : [];
    }
    return items.map((item) => {
      if (!isDraft(item)) return { name, content: textOf(item) };
      const vecClass = file.schema.classNamed(item.className);
      const fields: Field[] = [];
      for (const inner in item.values)
        if (itemsOf(item.values[inner]).length > 0) fields.push(fieldOf(vecClass, inner));
      const content: Fragment[] = [];
      for (const inner of fields.sort((a, b) => a.order - b.order))
        for (const fragment of build(inner, item.values[inner.name])) content.push(fragment);
      const typeName = item.className === type ? undefined : item.className;
      return { name, id: ids.get(item), typeName, content, extras: item.extras };
    });
  };
  return build(field, value);
}
