import { refuse } from '../errors';
import { pushTo } from '../lists';
import { ROOT, XmlTree, type ContentEdit } from '../xml/tree';
import type { Classes, VecContent } from './classes.generated';
import { Vec, type ClassName } from './element';
import { Schema, type VecClass } from './schema';
import { isWholeHarness } from './whole-harness';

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

  private readonly views: (Vec<unknown> | undefined)[] = [];
  private readonly classes: (VecClass | undefined)[] = [];
  private readonly rowsByClass = new Map<VecClass, number[]>();
  private readonly rowById = new Map<string, number>();
  private readonly laterRowsById = new Map<string, number[]>();
  /** Reference fields that are new or changed, and are read only once somebody asks. */
  private unreadReferences: number[] = [];
  private readonly referencesById = new Map<string, number[]>();
  private readonly idLists = new Map<number, readonly string[]>();
  private readonly memos = new Map<object, unknown>();
  private chosen: readonly Vec<unknown>[] = [];
  /** False too while all that was chosen is deleted. */
  private hasChoice = false;
  /** Kept apart, so that an answer for one 100% harness never reaches an edit. */
  private readonly chosenMemos = new Map<object, unknown>();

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

  /** The modules and variants that the file is seen through; see `harness/presence.ts`. An edit finds none. */
  get choice(): readonly Vec<unknown>[] | undefined {
    return this.hasChoice && !isWholeHarness() ? this.chosen : undefined;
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
    return (this.views[row] ??= new Vec(this, row)) as Vec<T>;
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
    this.readReferences();
    const { tree } = this;
    const rows = this.referencesById.get(id)?.filter((row) => field === undefined || tree.name(row) === field) ?? [];
    return (rows.length > 1 ? [...new Set(rows)] : rows).filter(
      (row) => tree.isAttached(row) && (!tree.isEdited(row) || this.idsAt(row).includes(id)),
    );
  }

  /** Whether a new element may have the id. A dangling reference in the file as it was opened must not come to mean it. */
  isFreeId(id: string): boolean {
    if (this.referencesById.size === 0) this.readReferences();
    return !this.byId(id) && !this.referencesById.has(id);
  }

  /** Keeps what `derive` gives until the next edit or choice. */
  memo<T>(derive: (file: VecFile) => T): T {
    const memos = this.choice ? this.chosenMemos : this.memos;
    const known = memos.get(derive);
    if (known !== undefined) return known as T;
    const found = derive(this);
    memos.set(derive, found);
    return found;
  }

  apply(edit: ContentEdit): void {
    this.tree.apply(edit);
    this.idLists.delete(edit.element);
    this.indexNewRows();
    const owner = this.classOf(this.tree.parent(edit.element));
    if (owner?.fields.get(this.tree.name(edit.element))?.kind === 'reference') this.unreadReferences.push(edit.element);
    if (this.memos.size > 0) this.memos.clear();
    this.renewChoice();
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
      this.views.push(undefined);
      if (vecClass) pushTo(this.rowsByClass, vecClass, row);
      if (field?.kind === 'reference') this.unreadReferences.push(row);
      const id = tree.id(row);
      if (id === undefined) continue;
      if (this.rowById.has(id)) pushTo(this.laterRowsById, id, row);
      else this.rowById.set(id, row);
    }
  }

  private readReferences(): void {
    if (this.unreadReferences.length === 0) return;
    for (const row of this.unreadReferences)
      for (const id of splitIds(this.tree.text(row))) pushTo(this.referencesById, id, row);
    this.unreadReferences = [];
  }
}
