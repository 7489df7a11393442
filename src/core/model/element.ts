import { MAX_NUMBER } from '../limits';
import type { Classes } from './classes.generated';
import type { OwnedField, ReferenceField, Target, ValueField } from './field-types';
import type { VecFile } from './file';
import type { VecClass } from './schema';

export type ClassName = keyof Classes;

const DOUBLE = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

export function parseNumber(text: string | undefined): number | undefined {
  return text !== undefined && DOUBLE.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/**
 * A live, typed view of one element. There is one for each element, so `===` compares elements.
 * Real files break the schema, so even a required field may be missing.
 */
export class Vec<out T = object> {
  declare readonly shape?: T;
  private knownId: string | undefined;

  constructor(
    readonly file: VecFile,
    readonly row: number,
  ) {}

  get id(): string {
    return (this.knownId ??= this.file.tree.id(this.row) ?? '');
  }

  get vecClass(): VecClass | undefined {
    return this.file.classOf(this.row);
  }

  /** The field of its parent that it fills. */
  get field(): string {
    return this.file.tree.name(this.row);
  }

  /** What a user calls it: its Identification, else its XML id. */
  get name(): string {
    return this.valueOf('Identification') ?? this.id;
  }

  get parent(): Vec | undefined {
    const parent = this.file.tree.parent(this.row);
    return parent < 0 ? undefined : this.file.at(parent);
  }

  get exists(): boolean {
    this.file.cache.readsRow(this.row);
    return this.file.tree.isAttached(this.row);
  }

  is<C extends ClassName>(className: C): this is Vec<Classes[C]> {
    return this.vecClass?.lineage.has(className) ?? false;
  }

  as<C extends ClassName>(className: C): Vec<Classes[C]> | undefined {
    return this.is(className) ? this : undefined;
  }

  /** Itself or its nearest ancestor of that class. */
  closest<C extends ClassName>(className: C): Vec<Classes[C]> | undefined {
    return this.as(className) ?? this.parent?.closest(className);
  }

  /** Whether the file's version gives its class that field. */
  supports(field: string): boolean {
    return this.vecClass?.fields.has(field) ?? false;
  }

  rowsOf(field: string): number[] {
    this.file.cache.readsRow(this.row);
    return this.file.tree.children(this.row, field);
  }

  private firstRowOf(field: string): number | undefined {
    this.file.cache.readsRow(this.row);
    return this.file.tree.firstChild(this.row, field);
  }

  private valueOf(field: string): string | undefined {
    const row = this.firstRowOf(field);
    const text = row === undefined ? '' : this.file.tree.text(row);
    return text === '' || text === '/NULL' ? undefined : text;
  }

  /** Empty text and "/NULL" read as no value. */
  text<U>(this: Vec<U>, field: ValueField<U>): string | undefined {
    return this.valueOf(field);
  }

  texts<U>(this: Vec<U>, field: ValueField<U>): string[] {
    return this.rowsOf(field).map((row) => this.file.tree.text(row));
  }

  number<U>(this: Vec<U>, field: ValueField<U>): number | undefined {
    const number = parseNumber(this.valueOf(field));
    return Math.abs(number!) <= MAX_NUMBER ? number : undefined;
  }

  flag<U>(this: Vec<U>, field: ValueField<U>): boolean {
    return /^(true|1)$/i.test(this.valueOf(field) ?? '');
  }

  child<U, F extends OwnedField<U>>(this: Vec<U>, field: F): Vec<Target<U, F>> | undefined {
    const row = this.firstRowOf(field);
    return row === undefined ? undefined : this.file.at(row);
  }

  children<U, F extends OwnedField<U>>(this: Vec<U>, field: F): Vec<Target<U, F>>[] {
    return this.rowsOf(field).map((row) => this.file.at(row));
  }

  /** As written: in order, with repeats and with ids that lead nowhere. */
  refIds(field: string): readonly string[] {
    const rows = this.rowsOf(field);
    return rows.length === 1 ? this.file.idsAt(rows[0]!) : rows.flatMap((row) => this.file.idsAt(row));
  }

  ref<U, F extends ReferenceField<U>>(this: Vec<U>, field: F): Vec<Target<U, F>> | undefined {
    const first = this.firstRowOf(field);
    if (first === undefined) return undefined;
    // A faulty file may give the field several times.
    return (this.file.idListAt(first).target(this.file) as Vec<Target<U, F>> | undefined) ?? this.refs(field)[0];
  }

  refs<U, F extends ReferenceField<U>>(this: Vec<U>, field: F): Vec<Target<U, F>>[] {
    const { file } = this;
    const rows = this.rowsOf(field);
    const targets =
      rows.length === 1
        ? file.idListAt(rows[0]!).targets(file)
        : rows.flatMap((row) => file.idListAt(row).targets(file));
    return targets as Vec<Target<U, F>>[];
  }

  /** The elements of that class whose field points here. */
  usedBy<C extends ClassName>(className: C, field: ReferenceField<Classes[C]>): Vec<Classes[C]>[] {
    const { file } = this;
    return ofClass(
      file.referencesTo(this.id, field).map((row) => file.at(file.tree.parent(row))),
      className,
    );
  }

  /** Every reference that points here. */
  uses(): { owner: Vec; field: string }[] {
    const { tree } = this.file;
    return this.file
      .referencesTo(this.id)
      .map((row) => ({ owner: this.file.at(tree.parent(row)), field: tree.name(row) }));
  }

  /** Itself and every element of a class that it contains. */
  subtree(): Vec[] {
    this.file.cache.readsRow(this.row);
    const owned = this.file.tree.children(this.row).filter((row) => this.file.classOf(row));
    return [this as Vec, ...owned.flatMap((row) => this.file.at(row).subtree())];
  }
}

export function ofClass<C extends ClassName>(elements: readonly Vec<unknown>[], className: C): Vec<Classes[C]>[] {
  return elements.filter((element) => element.is(className));
}
