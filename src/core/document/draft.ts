import type { Classes } from '../model/classes.generated';
import type { Owned, Reference, Value } from '../model/field-types';
import { VEC_NAMESPACE } from '../model/schema';
import { Vec, type ClassName, type VecFile } from '../model/vec';
import type { Extras } from '../xml/edits';

export type Scalar = string | number | boolean;
type OneOrMany<T> = T | readonly T[];

/** A reference may also be given as a bare id. */
export type DraftValue<F> = F extends Value
  ? OneOrMany<Scalar>
  : F extends Reference<infer T>
    ? OneOrMany<Vec<T> | string>
    : F extends Owned<infer T>
      ? OneOrMany<Draft<T>>
      : never;

export type DraftValues<T> = { [F in keyof T]?: DraftValue<T[F]> };
export type AnyDraftValue = OneOrMany<Scalar | Vec<unknown> | Draft<unknown>> | undefined;

/** An element that is yet to be written. Its values may be in any order, because the class table orders them. */
export interface Draft<out T = object> {
  /** Exists only for the compiler, to carry `T`. */
  readonly shape?: T;
  readonly className: string;
  readonly values: Readonly<Record<string, AnyDraftValue>>;
  /** A draft without an id is given a new one. */
  readonly id?: string;
  /** The id of the element that this draft copies. References within one copy are redirected to the new ids. */
  readonly copies?: string;
  readonly extras?: Extras;
}

export function draft<C extends ClassName>(
  className: C,
  values: DraftValues<Classes[C]>,
  id?: string,
): Draft<Classes[C]> {
  return { className, values, id };
}

function draftFrom<T>(element: Vec<T>, keepIds: boolean): Draft<T> {
  const { file, vecClass } = element;
  const values: Record<string, AnyDraftValue> = {};
  for (const { name, kind } of vecClass!.fields.values()) {
    const rows = element.rowsOf(name);
    if (kind === 'reference') values[name] = element.refIds(name);
    else values[name] = rows.map((row) => (kind === 'owned' ? draftFrom(file.at(row), keepIds) : file.tree.text(row)));
  }
  const identity = keepIds ? { id: element.id, extras: extrasOf(element) } : { copies: element.id };
  return { className: vecClass!.name, values, ...identity };
}

/** The element's comments, unknown children and other attributes, which must survive when it is written again. */
export function extrasOf({ file: { tree }, row, vecClass }: Vec<unknown>): Extras {
  const isRewritten = ([name, value]: [string, string]): boolean =>
    /^(id|xmlns|xmlns:(vec|xsi)|.+:type)$/.test(name) || value === VEC_NAMESPACE;
  const markup = tree.content(row).flatMap((piece) => {
    if (typeof piece === 'string') return piece.startsWith('<') ? piece : [];
    return vecClass?.fields.has(tree.name(piece)) ? [] : tree.xml(piece);
  });
  return { attributes: [...tree.attributes(row)].filter((attribute) => !isRewritten(attribute)), markup };
}

export function changedDraft<T>(original: Draft<T>, changes: NoInfer<DraftValues<T>>): Draft<T> {
  return { ...original, values: { ...original.values, ...(changes as Draft['values']) } };
}

/** A draft for a copy of the element, with new ids. */
export function copyOf<T>(element: Vec<T>, changes: NoInfer<DraftValues<T>> = {}): Draft<T> {
  return changedDraft(draftFrom(element, false), changes);
}

/** A draft of the element with its own ids, to be added elsewhere after the element has been removed. */
export function movedDraft<T>(element: Vec<T>, changes: NoInfer<DraftValues<T>> = {}): Draft<T> {
  return changedDraft(draftFrom(element, true), changes);
}

/** The draft as one of another class, without the values that this class has no field for. */
export function retypedDraft<C extends ClassName>(
  file: VecFile,
  original: Draft<unknown>,
  className: C,
): Draft<Classes[C]> {
  const { fields } = file.schema.classNamed(className)!;
  const values = Object.fromEntries(Object.entries(original.values).filter(([name]) => fields.has(name)));
  return { ...original, shape: undefined, className, values };
}

export function itemsOf(value: AnyDraftValue): (Scalar | Vec<unknown> | Draft<unknown>)[] {
  return value === undefined ? [] : Array.isArray(value) ? (value as Scalar[]) : [value as Scalar];
}

export function isDraft(item: Scalar | Vec<unknown> | Draft<unknown>): item is Draft<unknown> {
  return typeof item === 'object' && !(item instanceof Vec);
}
