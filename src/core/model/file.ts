import { refuse } from '../errors';
import { pushTo } from '../lists';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import type { Classes, VecContent } from './classes.generated';
import { Vec, type ClassName } from './element';
import { Schema, type VecClass } from './schema';

function splitIds(text: string): string[] {
  return text ? text.split(/\s+/) : [];
}

/**
 * One VEC file, with its elements found by class, by id and by what points to them.
 * The indexes only grow: a look-up drops what is no longer true, so undo needs no bookkeeping.
 */
export class VecFile {
  readonly tree: XmlTree;
  readonly schema: Schema;
  /** As the file states it. */
  readonly version: string | undefined;
  /** Rises with every edit, and with every undo. */
  revision = 0;

  private readonly views = new Map<number, Vec<unknown>>();
  private readonly classes: (VecClass | undefined)[] = [];
  private readonly rowsByClass = new Map<VecClass, number[]>();
  private readonly rowById = new Map<string, number>();
  private readonly laterRowsById = new Map<string, number[]>();
  private readonly referenceRows: number[] = [];
  private referencesById: Map<string, number[]> | undefined;
  private readonly idLists = new Map<number, readonly string[]>();
  private readonly memos = new Map<object, unknown>();

  constructor(source: Uint8Array | XmlTree) {
    const tree = (this.tree = source instanceof XmlTree ? source : new XmlTree(source));
    const rootName = tree.name(ROOT).replace(/^.*:/, '');
    if (rootName !== 'VecContent') refuse(`this is XML, but neither VEC nor KBL: its root is <${rootName}>`);
    const versionRow = tree.children(ROOT).find((row) => tree.name(row) === 'VecVersion');
    this.version = (versionRow === undefined ? '' : tree.text(versionRow)) || undefined;
    this.schema = Schema.nearest(this.version);
    this.indexNewRows();
  }

  get root(): Vec<VecContent> {
    return this.at(ROOT);
  }

  at<T = object>(row: number): Vec<T> {
    let view = this.views.get(row);
    if (!view) this.views.set(row, (view = new Vec(this, row)));
    return view as Vec<T>;
  }

  classOf(row: number): VecClass | undefined {
    return this.classes[row];
  }

  /** Where a faulty file repeats an id, the first element has it. */
  byId<T = object>(id: string): Vec<T> | undefined {
    let row = this.rowById.get(id);
    if (row !== undefined && !this.tree.isAttached(row)) {
      row = this.laterRowsById.get(id)?.find((later) => this.tree.isAttached(later));
    }
    return row === undefined ? undefined : this.at(row);
  }

  /** Every element of that class or a subclass. */
  all<C extends ClassName>(className: C): Vec<Classes[C]>[] {
    return [...this.rowsByClass]
      .flatMap(([vecClass, rows]) => (vecClass.lineage.has(className) ? rows : []))
      .filter((row) => this.tree.isAttached(row))
      .sort((a, b) => a - b)
      .map((row) => this.at(row));
  }

  /** The ids in a reference field. */
  idsAt(row: number): readonly string[] {
    let ids = this.idLists.get(row);
    if (!ids) this.idLists.set(row, (ids = splitIds(this.tree.text(row))));
    return ids;
  }

  /** The reference fields that name the id; with `field`, only those of that name. */
  referencesTo(id: string, field?: string): number[] {
    if (!this.referencesById) {
      this.referencesById = new Map();
      for (const row of this.referenceRows) this.indexReference(row);
    }
    const { tree } = this;
    const rows = (this.referencesById.get(id) ?? []).filter((row) => field === undefined || tree.name(row) === field);
    return [...new Set(rows)].filter(
      (row) => tree.isAttached(row) && (!tree.isEdited(row) || this.idsAt(row).includes(id)),
    );
  }

  /** Keeps what `derive` gives until the next edit. */
  memo<T>(derive: (file: VecFile) => T): T {
    if (!this.memos.has(derive)) this.memos.set(derive, derive(this));
    return this.memos.get(derive) as T;
  }

  apply(edit: ContentEdit): void {
    this.tree.apply(edit);
    this.idLists.delete(edit.element);
    this.indexNewRows();
    const owner = this.classOf(this.tree.parent(edit.element));
    if (owner?.fields.get(this.tree.name(edit.element))?.kind === 'reference') this.indexReference(edit.element);
    this.memos.clear();
    this.revision++;
  }

  private indexNewRows(): void {
    const { tree, schema, classes } = this;
    for (let row = classes.length; row < tree.size; row++) {
      const field = row === ROOT ? undefined : classes[tree.parent(row)]?.fields.get(tree.name(row));
      const declared = row === ROOT ? 'VecContent' : field?.kind === 'owned' ? field.type : undefined;
      const stated = tree.typeName(row);
      // An unknown xsi:type is a company's extension of the declared class.
      const vecClass =
        (stated ? schema.classNamed(stated) : undefined) ?? (declared ? schema.classNamed(declared) : undefined);
      classes.push(vecClass);
      if (vecClass) pushTo(this.rowsByClass, vecClass, row);
      if (field?.kind === 'reference') {
        this.referenceRows.push(row);
        this.indexReference(row);
      }
      const id = tree.id(row);
      if (id === undefined) continue;
      if (this.rowById.has(id)) pushTo(this.laterRowsById, id, row);
      else this.rowById.set(id, row);
    }
  }

  private indexReference(row: number): void {
    if (this.referencesById) for (const id of splitIds(this.tree.text(row))) pushTo(this.referencesById, id, row);
  }
}
