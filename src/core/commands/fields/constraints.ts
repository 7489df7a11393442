// What the schema lets a field hold.
import { refuse } from '../../errors';
import { ownsId } from '../../model/address';
import type { Field, Schema } from '../../model/schema';
import { isValidValue } from '../../model/simple-types';
import type { ClassName, Vec, VecFile } from '../../model/vec';
import { counted, listed } from '../../wording';
import type { Scope } from '../resolve';
import { classAndName, resolveAny } from './lookup';

export const TYPE_WORDS: Record<string, string> = {
  double: 'a number, such as 12.5',
  integer: 'a whole number',
  boolean: 'true or false',
  dateTime: 'a date and time, such as 2025-03-31T14:00:00',
};

export function checkedValue(schema: Schema, field: Field, value: string | number | boolean): string {
  const text = String(value).trim();
  if (isValidValue(schema, field.type, text)) return text;
  const literals = schema.literalsOf(field.type);
  const wanted = literals.length > 0 ? `one of ${listed(literals, 30)}` : (TYPE_WORDS[field.type] ?? field.type);
  return refuse(`${field.name} must be ${wanted}, and "${text}" is not`);
}

/** How many values, references or elements the field may hold. */
const maxCountOf = (field: Field): number => (field.isList ? Infinity : field.max);

/** Refuses a count that the schema forbids, unless it is no worse than the count that a faulty file had `before`. */
export function checkCount(field: Field, count: number, before?: number): void {
  if (count < field.min && count < (before ?? Infinity))
    refuse(field.min === 1 ? `${field.name} is required` : `${field.name} needs at least ${field.min} entries`);
  if (count > maxCountOf(field) && count > (before ?? 0))
    refuse(`${field.name} holds at most ${counted(maxCountOf(field), 'item')}`);
}

const fitsClass = (field: Field, target: Vec<unknown>): boolean =>
  !!target.vecClass && (!field.target || target.vecClass.lineage.has(field.target));
const isReferable = (target: Vec<unknown>): boolean =>
  ownsId(target) && isValidValue(target.file.schema, 'ID', target.id);

/** All elements that the reference field may point to. */
export function targetsFor(file: VecFile, field: Field): Vec<unknown>[] {
  return (field.target ? file.all(field.target as ClassName) : file.root.subtree()).filter(isReferable);
}

export function checkedTarget(scope: Scope, field: Field, name: string): Vec<unknown> {
  const target = resolveAny(scope, name, (each) => fitsClass(field, each));
  if (!fitsClass(field, target))
    refuse(`${field.name} must point to a ${field.target ?? 'VEC element'}, and ${classAndName(target)} is none`);
  if (!isReferable(target))
    refuse(`${classAndName(target)} has no valid XML id of its own, so nothing can point to it`);
  return target;
}
