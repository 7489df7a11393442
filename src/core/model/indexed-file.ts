import { DependencyCache } from '../cache/dependency-cache';
import { refuse } from '../errors';
import type { ScannedData } from '../xml/scanned';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import { diffIds, IdList } from './id-list';
import { Links, splitIds, type LinksData } from './links';
import { RowClasses, type RowClassesData } from './row-classes';
import { Schema, type VecClass } from './schema';

/** A file with its indexes, which are slow to build, in a form that can be sent between threads. */
export interface VecFileData {
  fileBytes: Uint8Array;
  scanned: ScannedData;
  classes: RowClassesData;
  links: LinksData;
}

/** Indexes the rows of a VEC file by class, id and reference, and updates that on each edit. `VecFile` extends it. */
export class IndexedFile {
  readonly tree: XmlTree;
  readonly schema: Schema;
  /** The VEC version that the file states. */
  readonly version: string | undefined;
  readonly cache = new DependencyCache();

  protected readonly classes: RowClasses;
  protected readonly links: Links;
  private readonly idLists = new Map<number, IdList>();

  constructor(source: Uint8Array | XmlTree, data?: VecFileData) {
    const tree = (this.tree = source instanceof XmlTree ? source : new XmlTree(source));
    const rootName = tree.name(ROOT).replace(/^.*:/, '');
    if (rootName !== 'VecContent') refuse(`this is XML, but neither VEC nor KBL: its root is <${rootName}>`);
    const versionRow = tree.children(ROOT).find((row) => tree.name(row) === 'VecVersion');
    this.version = (versionRow === undefined ? '' : tree.text(versionRow)) || undefined;
    this.schema = Schema.nearest(this.version);
    this.classes = new RowClasses(tree, this.schema, data?.classes);
    this.links = new Links(tree, this.classes, data?.links);
    this.indexNewRows();
  }

  /** Rises with every edit, and with every undo. */
  get editCount(): number {
    return this.cache.editCount;
  }

  classOf(row: number): VecClass | undefined {
    return this.classes.of(row);
  }

  /** If a faulty file repeats an id, this finds the first element. */
  rowWithId(id: string): number | undefined {
    this.cache.readsId(id);
    return this.links.rowWith(id);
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

  /** The rows of the reference fields that name the id. With `field`, only the fields of that name are returned. */
  referencesTo(id: string, field?: string): number[] {
    const { tree } = this;
    this.cache.readsUses(id);
    const rows = this.links.rowsNaming(id).filter((row) => field === undefined || tree.name(row) === field);
    return (rows.length > 1 ? [...new Set(rows)] : rows).filter(
      (row) => tree.isAttached(row) && (!tree.isEdited(row) || this.idsAt(row).includes(id)),
    );
  }

  /**
   * Whether a new element may have the id. The id of a dangling reference is not free, or the reference would come to
   * point at the new element.
   */
  isFreeId(id: string): boolean {
    return this.links.rowWith(id) === undefined && this.links.rowsNaming(id).length === 0;
  }

  apply(edit: ContentEdit): void {
    this.indexNewRows();
    this.cache.beginsEdit(this.tree.size);
    const isReference = this.classes.isReference(edit.element);
    const before = isReference ? this.idsAt(edit.element) : [];
    this.tree.apply(edit);
    this.noteChange(edit.element);
    if (isReference) this.noteReferenceChange(edit.element, before);
    for (const piece of edit.removed) if (typeof piece === 'number') this.noteInsertionOrRemoval(piece);
    for (const piece of edit.inserted) if (typeof piece === 'number') this.noteInsertionOrRemoval(piece);
  }

  /** A change to a value also counts as a change to the element that holds the value. */
  private noteChange(row: number): void {
    this.cache.changesRow(row);
    if (!this.classOf(row) && row !== ROOT) this.cache.changesRow(this.tree.parent(row));
  }

  /** Only the added and removed ids count as changed, because most of a long list usually stays. */
  private noteReferenceChange(row: number, before: readonly string[]): void {
    this.idLists.delete(row);
    const { removed, added } = diffIds(before, this.idsAt(row));
    for (const id of removed.concat(added)) this.cache.changesUses(id);
    for (const id of added) this.links.noteUse(id, row);
  }

  private noteInsertionOrRemoval(row: number): void {
    const id = this.tree.id(row);
    const vecClass = this.classOf(row);
    this.cache.changesRow(row);
    if (id !== undefined) this.cache.changesId(id);
    if (vecClass) this.cache.changesClass(vecClass.lineage);
    else if (this.classes.isReference(row)) for (const target of this.idsAt(row)) this.cache.changesUses(target);
    for (const child of this.tree.children(row)) this.noteInsertionOrRemoval(child);
  }

  private indexNewRows(): void {
    for (const row of this.classes.classifyNewRows())
      this.links.noteNew(row, this.classes.isReference(row) ? this.idsAt(row) : []);
  }
}
