// A VEC file, and typed views of its elements. The two classes refer to each other, so they share this module.
import { MAX_NUMBER } from '../limits';
import { toScannedData, fromScannedData } from '../xml/scanned';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import type { Classes, VecContent } from './classes.generated';
import type { OwnedField, ReferenceField, FieldTarget, ValueField } from './field-types';
import { IndexedFile, type VecFileData } from './indexed-file';
import { parseNumber } from './numbers';
import type { VecClass } from './schema';

export type ClassName = keyof Classes;

/**
 * A live, typed view of one element. Each element has exactly one view, so `===` compares elements. Real files break
 * the schema, so even a required field may be missing.
 */
export class Vec<out T = object> {
  /** Exists only for the compiler, to carry `T`. */
  declare readonly shape?: T;
  private cachedId: string | undefined;

  constructor(
    readonly file: VecFile,
    readonly row: number,
  ) {}

  get id(): string {
    return (this.cachedId ??= this.file.tree.id(this.row) ?? '');
  }

  get vecClass(): VecClass | undefined {
    return this.file.classOf(this.row);
  }

  /** The name of the parent's field that holds this element. */
  get field(): string {
    return this.file.tree.name(this.row);
  }

  /** What a user calls the element: its Identification, or else its XML id. */
  get name(): string {
    return this.readText('Identification') ?? this.id;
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

  /** This element or its nearest ancestor of that class. */
  closest<C extends ClassName>(className: C): Vec<Classes[C]> | undefined {
    return this.as(className) ?? this.parent?.closest(className);
  }

  /** Whether the element's class has that field in the file's VEC version. */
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

  private readText(field: string): string | undefined {
    const row = this.firstRowOf(field);
    const text = row === undefined ? '' : this.file.tree.text(row);
    return text === '' || text === '/NULL' ? undefined : text;
  }

  /** Empty text and "/NULL" read as no value. */
  text<U>(this: Vec<U>, field: ValueField<U>): string | undefined {
    return this.readText(field);
  }

  texts<U>(this: Vec<U>, field: ValueField<U>): string[] {
    return this.rowsOf(field).map((row) => this.file.tree.text(row));
  }

  number<U>(this: Vec<U>, field: ValueField<U>): number | undefined {
    const number = parseNumber(this.readText(field));
    return Math.abs(number!) <= MAX_NUMBER ? number : undefined;
  }

  flag<U>(this: Vec<U>, field: ValueField<U>): boolean {
    return /^(true|1)$/i.test(this.readText(field) ?? '');
  }

  child<U, F extends OwnedField<U>>(this: Vec<U>, field: F): Vec<FieldTarget<U, F>> | undefined {
    const row = this.firstRowOf(field);
    return row === undefined ? undefined : this.file.at(row);
  }

  children<U, F extends OwnedField<U>>(this: Vec<U>, field: F): Vec<FieldTarget<U, F>>[] {
    return this.rowsOf(field).map((row) => this.file.at(row));
  }

  /** The ids in a reference field as they are written: in order, including repeats and dangling ids. */
  refIds(field: string): readonly string[] {
    const rows = this.rowsOf(field);
    return rows.length === 1 ? this.file.idsAt(rows[0]!) : rows.flatMap((row) => this.file.idsAt(row));
  }

  ref<U, F extends ReferenceField<U>>(this: Vec<U>, field: F): Vec<FieldTarget<U, F>> | undefined {
    const first = this.firstRowOf(field);
    if (first === undefined) return undefined;
    // A faulty file may repeat the field, so the other occurrences are tried if the first leads nowhere.
    const row = this.file.idListAt(first).firstRow(this.file);
    return row === undefined ? this.refs(field)[0] : this.file.at(row);
  }

  refs<U, F extends ReferenceField<U>>(this: Vec<U>, field: F): Vec<FieldTarget<U, F>>[] {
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

  /** This element and all its descendants, except values and references. */
  subtree(): Vec[] {
    this.file.cache.readsRow(this.row);
    const owned = this.file.tree.children(this.row).filter((row) => this.file.classOf(row));
    return [this as Vec, ...owned.flatMap((row) => this.file.at(row).subtree())];
  }
}

export class VecFile extends IndexedFile {
  /** The views are allocated in pages of 256 rows, since most rows are never looked at. */
  private readonly views = new Array<(Vec<unknown> | undefined)[]>((this.tree.size >> 8) + 1);
  private readonly byClass = new Map<ClassName, { changedAt: number; elements: Vec<unknown>[] }>();
  private chosen: readonly Vec<unknown>[] = [];

  static from(data: VecFileData): VecFile {
    return new VecFile(new XmlTree(data.fileBytes, fromScannedData(data.fileBytes, data.scanned)), data);
  }

  /** An edited file is written and scanned again, so that the data holds no separate edits. */
  toData(): VecFileData {
    const { tree, classes, links } = this;
    if (tree.size > tree.index.count || tree.isEdited(ROOT)) return new VecFile(tree.toBytes()).toData();
    return {
      fileBytes: tree.fileBytes,
      scanned: toScannedData(tree),
      classes: classes.toData(),
      links: links.toData(),
    };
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

  /** Runs `work` under another choice, and then restores this one. `work` must be synchronous. */
  withChoice<T>(elements: readonly Vec<unknown>[], work: () => T): T {
    const before = this.chosen;
    this.choose(elements);
    try {
      return work();
    } finally {
      this.chosen = before;
      this.renewChoice();
    }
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

  /** If a faulty file repeats an id, this finds the first element. */
  byId<T = object>(id: string): Vec<T> | undefined {
    const row = this.rowWithId(id);
    return row === undefined ? undefined : this.at(row);
  }

  /** Only a faulty file has more than one element with the same id. */
  allWithId(id: string): Vec[] {
    this.cache.readsId(id);
    return this.links.rowsWith(id).map((row) => this.at(row));
  }

  /** Every element of that class or a subclass. */
  all<C extends ClassName>(className: C): Vec<Classes[C]>[] {
    const changedAt = this.cache.readsClass(className);
    let cached = this.byClass.get(className);
    if (cached?.changedAt !== changedAt) {
      this.byClass.set(className, (cached = { changedAt, elements: [] }));
      for (const row of this.classes.rowsOf(className))
        if (this.tree.isAttached(row)) cached.elements.push(this.at(row));
    }
    return cached.elements.slice() as Vec<Classes[C]>[];
  }
}

export function ofClass<C extends ClassName>(elements: readonly Vec<unknown>[], className: C): Vec<Classes[C]>[] {
  return elements.filter((element) => element.is(className));
}
