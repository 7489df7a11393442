// Reads a KBL file, and keeps account of what has been taken from it: all else is reported as not carried.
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
      parent?.adopt(element);
      const id = tree.id(row);
      if (id === undefined || this.byId.has(id)) continue;
      this.byId.set(id, element);
      // A faulty id must not make the VEC faulty.
      if (/^[\w.-]+$/.test(id)) element.key = id;
    }
    this.root = this.elements[ROOT]!.take();
  }

  find(id: string): Kbl | undefined {
    return this.byId.get(id);
  }
}

/** Reading a value takes it. An element that has children is taken by `take`, or with its first value. */
export class Kbl {
  readonly tag: string;
  /** Unique in the file, and fit for an XML id. */
  key: string;
  isTaken = false;
  /** How many of its references or values could not be carried, although it was read. */
  losses = 0;
  private knownContent: string | undefined;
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

  adopt(child: Kbl): void {
    this.allChildren.push(child);
    pushTo((this.fields ??= new Map<string, Kbl[]>()), child.tag, child);
  }

  /** Its xsi:type. */
  get type(): string | undefined {
    return this.source.tree.typeName(this.row);
  }

  get content(): string {
    return (this.knownContent ??= this.source.tree.text(this.row));
  }

  take(): this {
    this.isTaken = true;
    return this;
  }

  /** For what the VEC says in another way, and so needs no counterpart. */
  takeWhole(): void {
    this.take();
    for (const child of this.allChildren) child.takeWhole();
  }

  /** Reports a field that was read as not carried after all, or one entry of it. */
  lose(field: string): undefined {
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

  /** Reads without taking. "/NULL" is no value. */
  peek(field: string): string | undefined {
    const text = this.child(field)?.content;
    return text === '' || text === '/NULL' ? undefined : text;
  }

  text(field: string): string | undefined {
    this.take().child(field)?.take();
    return this.peek(field);
  }

  flag(field: string): boolean | undefined {
    const text = this.text(field);
    return text === undefined ? undefined : /^(true|1)$/i.test(text);
  }

  number(field: string): number | undefined {
    const text = this.text(field);
    return text === undefined ? undefined : (parseNumber(text) ?? this.lose(field));
  }

  /** Empty unless all are numbers. */
  numbers(field: string): number[] {
    const values = this.take()
      .children(field)
      .map((child) => parseNumber(child.take().content));
    if (values.includes(undefined)) this.lose(field);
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
    this.take();
    for (const child of this.children(field)) child.take();
    for (let i = targets.length; i < this.idsIn(field).length; i++) this.lose(field);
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
