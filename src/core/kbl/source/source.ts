// Reads a KBL file, and records what has been carried into the VEC. Everything else is reported as not carried.
import { present, pushTo } from '../../lists';
import { parseNumber } from '../../model/numbers';
import { ROOT, type XmlTree } from '../../xml/tree';
import { TARGETS } from './targets';

export class KblSource {
  readonly elements: Kbl[] = [];
  readonly root: Kbl;
  private readonly byId = new Map<string, Kbl>();

  constructor(readonly tree: XmlTree) {
    for (let row = 0; row < tree.size; row++) {
      const parent = this.elements[tree.parent(row)];
      const element = new Kbl(this, row, parent);
      this.elements.push(element);
      parent?.addChild(element);
      const id = tree.id(row);
      if (id === undefined || this.byId.has(id)) continue;
      this.byId.set(id, element);
      // A faulty id must not make the VEC faulty.
      if (/^[\w.-]+$/.test(id)) element.key = id;
    }
    this.root = this.elements[ROOT]!.markCarried();
  }

  find(id: string): Kbl | undefined {
    return this.byId.get(id);
  }
}

/**
 * One element of a KBL file. Reading a field marks both the field and this element as carried. The `peek…` methods,
 * `child` and `children` mark nothing.
 */
export class Kbl {
  readonly tag: string;
  /** A key that is unique in the file and valid as part of an XML id. */
  key: string;
  isCarried = false;
  /** Set if the element became a custom property or a note, which a receiving tool shows but does not act on. */
  isText = false;
  /** Set if a field of the VEC says what this element means, even if a custom property repeats it. */
  isUnderstood = false;
  /** How many of this field's references or values were read, but could not be carried. */
  losses = 0;
  private cachedContent: string | undefined;
  readonly allChildren: Kbl[] = [];
  private fields: Map<string, Kbl[]> | undefined;

  constructor(
    private readonly source: KblSource,
    readonly row: number,
    readonly parent: Kbl | undefined,
  ) {
    this.tag = source.tree.name(row);
    this.key = `row.${row}.`;
  }

  addChild(child: Kbl): void {
    this.allChildren.push(child);
    pushTo((this.fields ??= new Map<string, Kbl[]>()), child.tag, child);
  }

  /** The element's xsi:type. */
  get type(): string | undefined {
    return this.source.tree.typeName(this.row);
  }

  get content(): string {
    return (this.cachedContent ??= this.source.tree.text(this.row));
  }

  markCarried(): this {
    this.isCarried = true;
    return this;
  }

  /** Marks the element and its descendants as carried. Use it for data that the VEC expresses differently. */
  markAllCarried(): void {
    this.markCarried();
    for (const child of this.allChildren) child.markAllCarried();
  }

  /** Counts a field that was read, or one entry of it, as not carried after all. */
  countLoss(field: string): undefined {
    const [child] = this.children(field);
    if (child) child.losses++;
    return undefined;
  }

  children(field: string): readonly Kbl[] {
    return this.fields?.get(field) ?? [];
  }

  child(field: string): Kbl | undefined {
    return this.children(field)[0];
  }

  /** Reads a text without marking it as carried. "/NULL" counts as no value. */
  peek(field: string): string | undefined {
    const text = this.child(field)?.content;
    return text === '' || text === '/NULL' ? undefined : text;
  }

  markFieldCarried(field: string): void {
    this.markCarried().child(field)?.markCarried();
  }

  text(field: string): string | undefined {
    this.markFieldCarried(field);
    return this.peek(field);
  }

  /** `text` for a field that VEC has no place for, so that it survives only as a custom property. */
  keptAsText(field: string): string | undefined {
    this.markAsText(field);
    return this.text(field);
  }

  markAsText(field: string): void {
    for (const child of this.children(field)) child.isText = true;
  }

  flag(field: string): boolean | undefined {
    const text = this.text(field);
    return text === undefined ? undefined : /^(true|1)$/i.test(text);
  }

  number(field: string): number | undefined {
    const text = this.text(field);
    return text === undefined ? undefined : (parseNumber(text) ?? this.countLoss(field));
  }

  /** The values of a repeating field. The list is empty unless all of them are numbers. */
  numbers(field: string): number[] {
    const values = this.markCarried()
      .children(field)
      .map((child) => parseNumber(child.markCarried().content));
    if (values.includes(undefined)) this.countLoss(field);
    return values.includes(undefined) ? [] : present(values);
  }

  peekRefs(field: string): Kbl[] {
    return present(this.idsIn(field).map((id) => this.source.find(id)));
  }

  peekRef(field: string): Kbl | undefined {
    return this.peekRefs(field)[0];
  }

  refs(field: string): Kbl[] {
    const tags = TARGETS.get(field);
    const targets = this.peekRefs(field).filter((target) => !tags || tags.includes(target.tag));
    this.markCarried();
    for (const child of this.children(field)) child.markCarried();
    for (let i = targets.length; i < this.idsIn(field).length; i++) this.countLoss(field);
    return targets;
  }

  ref(field: string): Kbl | undefined {
    return this.refs(field)[0];
  }

  private idsIn(field: string): string[] {
    return (
      this.children(field)
        .map((child) => child.content)
        .join(' ')
        .match(/\S+/g) ?? []
    );
  }
}
