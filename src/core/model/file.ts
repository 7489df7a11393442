import { DependencyCache } from '../cache/dependency-cache';
import { isWholeHarness } from '../cache/whole-harness';
import { refuse } from '../errors';
import { scannedData, scannedFrom, type ScannedData } from '../xml/scanned';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import type { Classes, VecContent } from './classes.generated';
import { Vec, type ClassName } from './element';
import { changesOf, IdList } from './id-list';
import { Links, splitIds, type LinksData } from './links';
import { RowClasses, type RowClassesData } from './row-classes';
import { Schema, type VecClass } from './schema';

/** All that takes long to find out about a file, in a form that moves between threads. */
export interface VecFileData {
  fileBytes: Uint8Array;
  scanned: ScannedData;
  classes: RowClassesData;
  links: LinksData;
}

/** One VEC file, with its elements found by class, by id and by what points to them. */
export class VecFile {
  readonly tree: XmlTree;
  readonly schema: Schema;
  /** As the file states it. */
  readonly version: string | undefined;
  /** Rises with every edit, and with every undo. */
  revision = 0;
  readonly cache = new DependencyCache();

  /** In pages of 256 rows, since most rows are never looked at. */
  private readonly views: (Vec<unknown> | undefined)[][];
  private readonly classes: RowClasses;
  private readonly links: Links;
  private readonly idLists = new Map<number, IdList>();
  private readonly byClass = new Map<ClassName, { changedAt: number; elements: Vec<unknown>[] }>();
  private readonly memos = new Map<object, unknown>();
  private chosen: readonly Vec<unknown>[] = [];
  /** False too while all that was chosen is deleted. */
  private hasChoice = false;
  /** Kept apart, so that an answer for one 100% harness never reaches an edit. */
  private readonly chosenMemos = new Map<object, unknown>();

  constructor(source: Uint8Array | XmlTree, data?: VecFileData) {
    const tree = (this.tree = source instanceof XmlTree ? source : new XmlTree(source));
    const rootName = tree.name(ROOT).replace(/^.*:/, '');
    if (rootName !== 'VecContent') refuse(`this is XML, but neither VEC nor KBL: its root is <${rootName}>`);
    const versionRow = tree.children(ROOT).find((row) => tree.name(row) === 'VecVersion');
    this.version = (versionRow === undefined ? '' : tree.text(versionRow)) || undefined;
    this.schema = Schema.nearest(this.version);
    this.classes = new RowClasses(tree, this.schema, data?.classes);
    this.links = new Links(tree, this.classes, data?.links);
    this.views = new Array<Vec<unknown>[]>((tree.size >> 8) + 1);
    this.indexNewRows();
  }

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

  /** The modules and variants that the file is seen through; see `harness/presence.ts`. An edit finds none. */
  get choice(): readonly Vec<unknown>[] | undefined {
    this.cache.readsChoice();
    return this.isNarrowed ? this.chosen : undefined;
  }

  /** Whether there is a choice, for a cache. Asking does not make an answer depend on it. */
  get isNarrowed(): boolean {
    return this.hasChoice && !isWholeHarness();
  }

  choose(elements: readonly Vec<unknown>[]): void {
    this.chosen = [...elements];
    this.renewChoice();
  }

  private renewChoice(): void {
    this.hasChoice = this.chosen.some((element) => element.exists);
    if (this.chosenMemos.size > 0) this.chosenMemos.clear();
  }

  at<T = object>(row: number): Vec<T> {
    return ((this.views[row >> 8] ??= new Array<undefined>(256))[row & 255] ??= new Vec(this, row)) as Vec<T>;
  }

  classOf(row: number): VecClass | undefined {
    return this.classes.of(row);
  }

  /** Where a faulty file repeats an id, the first element has it. */
  byId<T = object>(id: string): Vec<T> | undefined {
    this.cache.readsId(id);
    const row = this.links.rowWith(id);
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

  /** The ids in a reference field. */
  idsAt(row: number): readonly string[] {
    return this.idListAt(row).ids;
  }

  idListAt(row: number): IdList {
    let list = this.idLists.get(row);
    if (!list) this.idLists.set(row, (list = new IdList(splitIds(this.tree.text(row)))));
    return list;
  }

  /** The reference fields that name the id; with `field`, only those of that name. */
  referencesTo(id: string, field?: string): number[] {
    const { tree } = this;
    this.cache.readsUses(id);
    const rows = this.links.rowsNaming(id).filter((row) => field === undefined || tree.name(row) === field);
    return (rows.length > 1 ? [...new Set(rows)] : rows).filter(
      (row) => tree.isAttached(row) && (!tree.isEdited(row) || this.idsAt(row).includes(id)),
    );
  }

  /** Whether a new element may have the id. A dangling reference in the file as it was opened must not come to mean it. */
  isFreeId(id: string): boolean {
    return this.links.rowWith(id) === undefined && this.links.rowsNaming(id).length === 0;
  }

  /** Keeps what `derive` gives until the next edit or choice. */
  memo<T>(derive: (file: VecFile) => T): T {
    this.cache.readsAnything();
    const memos = this.choice ? this.chosenMemos : this.memos;
    const known = memos.get(derive);
    if (known !== undefined) return known as T;
    const found = derive(this);
    memos.set(derive, found);
    return found;
  }

  apply(edit: ContentEdit): void {
    this.indexNewRows();
    this.cache.beginsEdit(this.tree.size);
    const isReference = this.classes.isReference(edit.element);
    const before = isReference ? this.idsAt(edit.element) : [];
    this.tree.apply(edit);
    this.noteChange(edit.element);
    if (isReference) this.noteRelinking(edit.element, before);
    for (const piece of edit.removed) if (typeof piece === 'number') this.noteMove(piece);
    for (const piece of edit.inserted) if (typeof piece === 'number') this.noteMove(piece);
    if (this.memos.size > 0) this.memos.clear();
    this.renewChoice();
    this.revision++;
  }

  /** A value counts as part of its element. */
  private noteChange(row: number): void {
    this.cache.changesRow(row);
    if (!this.classOf(row) && row !== ROOT) this.cache.changesRow(this.tree.parent(row));
  }

  /** Most of a long list stays, and the uses of those ids with it. */
  private noteRelinking(row: number, before: readonly string[]): void {
    this.idLists.delete(row);
    const { gone, come } = changesOf(before, this.idsAt(row));
    for (const id of gone.concat(come)) this.cache.changesUses(id);
    for (const id of come) this.links.noteUse(id, row);
  }

  private noteMove(row: number): void {
    const id = this.tree.id(row);
    const vecClass = this.classOf(row);
    this.cache.changesRow(row);
    if (id !== undefined) this.cache.changesId(id);
    if (vecClass) this.cache.changesClass(vecClass);
    else if (this.classes.isReference(row)) for (const target of this.idsAt(row)) this.cache.changesUses(target);
    for (const child of this.tree.children(row)) this.noteMove(child);
  }

  private indexNewRows(): void {
    for (const row of this.classes.catchUp())
      this.links.noteNew(row, this.classes.isReference(row) ? this.idsAt(row) : []);
  }
}
