// A VEC file and its elements as typed views. Each class hands out the other, so they share this module.
import { MAX_NUMBER } from '../limits';
import { scannedData, scannedFrom } from '../xml/scanned';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import type { Classes, VecContent } from './classes.generated';
import type { OwnedField, ReferenceField, Target, ValueField } from './field-types';
import { IndexedFile, type VecFileData } from './indexed-file';
import { parseNumber } from './numbers';
import type { VecClass } from './schema';

export type ClassName = keyof Classes;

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
    const row = this.file.idListAt(first).firstRow(this.file);
    return row === undefined ? this.refs(field)[0] : this.file.at(row);
  }

  refs<U, F extends ReferenceField<U>>(this: Vec<U>, field: F): Vec<Target<U, F>>[] {
    const { file } = this;
    const rows = this.rowsOf(field);
    const targets =
      rows.length === 1 ? file.idListAt(rows[0]!).rows(file) : rows.flatMap((row) => file.idListAt(row).rows(file));
    return targets.map((row) => file.at(row));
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

export class VecFile extends IndexedFile {
  /** In pages of 256 rows, since most rows are never looked at. */
  private readonly views = new Array<(Vec<unknown> | undefined)[]>((this.tree.size >> 8) + 1);
  private readonly byClass = new Map<ClassName, { changedAt: number; elements: Vec<unknown>[] }>();
  private chosen: readonly Vec<unknown>[] = [];

  static from(data: VecFileData): VecFile {
    return new VecFile(new XmlTree(data.fileBytes, scannedFrom(data.fileBytes, data.scanned)), data);
  }

  /** Edits become part of its bytes. */
  toData(): VecFileData {
    const { tree, classes, links } = this;
    if (tree.size > tree.index.count || tree.isEdited(ROOT)) return new VecFile(tree.toBytes()).toData();
    return { fileBytes: tree.fileBytes, scanned: scannedData(tree), classes: classes.toData(), links: links.toData() };
  }

  get root(): Vec<VecContent> {
    return this.at(ROOT);
  }

  /**
   * The chosen modules and variants; see `harness/variants/presence.ts`. Undefined where none are chosen, and during an
   * edit, which always works on the 150% harness.
   */
  get choice(): readonly Vec<unknown>[] | undefined {
    this.cache.readsChoice();
    return this.cache.isUnderChoice ? this.chosen : undefined;
  }

  choose(elements: readonly Vec<unknown>[]): void {
    this.chosen = [...elements];
    this.renewChoice();
  }

  /** A choice whose modules are all deleted counts as no choice. */
  private renewChoice(): void {
    this.cache.changesChoice(this.chosen.some((element) => element.exists));
  }

  override apply(edit: ContentEdit): void {
    super.apply(edit);
    this.renewChoice();
  }

  at<T = object>(row: number): Vec<T> {
    return ((this.views[row >> 8] ??= new Array<undefined>(256))[row & 255] ??= new Vec(this, row)) as Vec<T>;
  }

  /** Where a faulty file repeats an id, the first element has it. */
  byId<T = object>(id: string): Vec<T> | undefined {
    const row = this.rowWithId(id);
    return row === undefined ? undefined : this.at(row);
  }

  /** More than one only in a faulty file. */
  allWithId(id: string): Vec[] {
    this.cache.readsId(id);
    return this.links.rowsWith(id).map((row) => this.at(row));
  }

  /** Every element of that class or a subclass. */
  all<C extends ClassName>(className: C): Vec<Classes[C]>[] {
    const changedAt = this.cache.readsClass(className);
    let known = this.byClass.get(className);
    if (known?.changedAt !== changedAt) {
      this.byClass.set(className, (known = { changedAt, elements: [] }));
      for (const row of this.classes.rowsOf(className))
        if (this.tree.isAttached(row)) known.elements.push(this.at(row));
    }
    return known.elements.slice() as Vec<Classes[C]>[];
  }
}

export function ofClass<C extends ClassName>(elements: readonly Vec<unknown>[], className: C): Vec<Classes[C]>[] {
  return elements.filter((element) => element.is(className));
}
