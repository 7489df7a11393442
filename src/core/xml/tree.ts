import { concatBytes } from '../bytes';
import { forEachTask, type Task } from '../task';
import { paddedValueOf, valueOf } from './characters';
import { UTF8, type XmlSource } from './encoding';
import { attributesIn, OpenedTree, prefixOf, ROOT, type Piece } from './opened-tree';
import { chunksOf, type Patch } from './patch';
import { scanFile } from './scanned';
import { TreeWriter } from './tree-writer';
import type { XmlIndex } from './xml-index';

export { ROOT, type Piece };

/** The one kind of edit. Inserting, removing and setting a value all replace pieces, and invert by swapping. */
export interface ContentEdit {
  element: number;
  at: number;
  removed: readonly Piece[];
  inserted: readonly Piece[];
}

export interface NewElement {
  name: string;
  typeName: string | undefined;
  id: string | undefined;
  startTag: string;
  endTag: string;
}

const LONG_CONTENT = 1000;

/** A scanned file with the edits that lie over it. Elements are numbers; new ones follow the scanned ones. */
export class XmlTree {
  readonly source: XmlSource;
  readonly index: XmlIndex;
  private readonly opened: OpenedTree;
  private readonly created: (NewElement & { parent: number })[] = [];
  private readonly contents = new Map<number, Piece[]>();
  /** As they were opened. One insertion asks for its parent's several times. */
  private readonly longContents = new Map<number, readonly Piece[]>();
  /** Edited elements and their ancestors: all others are saved as one copied range. */
  private readonly touched = new Set<number>();
  private readonly removed = new Set<number>();
  /** Of new elements, as they would be saved. Each journal entry needs that of all. */
  private readonly texts = new Map<number, string>();
  /** Rises with every edit. */
  stamp = 0;
  private readonly editedAt = new Map<number, number>();
  private readonly movedAt = new Map<number, number>();

  constructor(
    readonly fileBytes: Uint8Array,
    scanned = scanFile(fileBytes),
  ) {
    this.source = scanned.source;
    this.index = scanned.index;
    this.opened = new OpenedTree(scanned);
  }

  get rootNamespace(): string {
    return this.opened.rootNamespace;
  }

  get size(): number {
    return this.index.count + this.created.length;
  }

  private asNew(element: number): (NewElement & { parent: number }) | undefined {
    return element < this.index.count ? undefined : this.created[element - this.index.count];
  }

  name(element: number): string {
    return this.asNew(element)?.name ?? this.opened.name(element);
  }

  /** The name as it is written, with its prefix. */
  tagName(element: number): string {
    return this.asNew(element)?.endTag.slice(2, -1) ?? this.opened.tagName(element);
  }

  prefix(element: number): string {
    return prefixOf(this.tagName(element));
  }

  /** The element's xsi:type, without its prefix. */
  typeName(element: number): string | undefined {
    const created = this.asNew(element);
    return created ? created.typeName : this.opened.typeName(element);
  }

  id(element: number): string | undefined {
    const created = this.asNew(element);
    return created ? created.id : this.opened.id(element);
  }

  declaresNamespace(element: number): boolean {
    return this.hasOtherAttributes(element) && this.startTag(element).includes('xmlns');
  }

  /** False where it has none but `id` and `xsi:type`; quicker than reading them. */
  hasOtherAttributes(element: number): boolean {
    return !!this.asNew(element) || this.opened.hasOtherAttributes(element);
  }

  /** False where only white space stands between its children; quicker than reading its text. */
  hasText(element: number): boolean {
    return !!this.asNew(element) || this.contents.has(element) || this.opened.hasText(element);
  }

  attributes(element: number, read = valueOf): Map<string, string> {
    return attributesIn(this.startTag(element), read);
  }

  /** -1 for the root. */
  parent(element: number): number {
    return this.asNew(element)?.parent ?? this.index.parent[element]!;
  }

  /** With `name`, only those of that name. */
  children(element: number, name?: string): number[] {
    const content = this.contents.get(element);
    if (!content) return this.opened.children(element, name);
    const children: number[] = [];
    for (const piece of content)
      if (typeof piece === 'number' && (!name || this.name(piece) === name)) children.push(piece);
    return children;
  }

  firstChild(element: number, name: string): number | undefined {
    const content = this.contents.get(element);
    if (!content) return this.opened.firstChild(element, name);
    return content.find((piece): piece is number => typeof piece === 'number' && this.name(piece) === name);
  }

  text(element: number): string {
    return this.paddedText(element).trim();
  }

  paddedText(element: number): string {
    const isLeaf = !this.contents.has(element) && this.index.parent[element + 1] !== element;
    return isLeaf ? this.scannedText(element) : paddedValueOf(this.rawText(element));
  }

  /** As the file was opened. */
  scannedText(element: number): string {
    return this.opened.text(element);
  }

  rawText(element: number): string {
    return this.content(element)
      .filter((piece) => typeof piece === 'string')
      .join('');
  }

  /** Each line break starts a piece, and each comment is one. */
  content(element: number): readonly Piece[] {
    const known = this.contents.get(element) ?? this.longContents.get(element);
    if (known) return known;
    const content = this.opened.content(element);
    if (content.length > LONG_CONTENT) this.longContents.set(element, content);
    return content;
  }

  /** The line in the file as it was opened; none for a new element. */
  line(element: number): number | undefined {
    return this.asNew(element) ? undefined : this.opened.line(element);
  }

  isEdited(element: number): boolean {
    return element >= this.index.count || this.touched.has(element);
  }

  isAttached(element: number): boolean {
    if (this.removed.size === 0) return true;
    for (let at = element; at >= 0; at = this.parent(at)) if (this.removed.has(at)) return false;
    return true;
  }

  /** Makes an element that joins the file once an edit inserts it, or an ancestor, into `parent`. */
  create(parent: number, element: NewElement, content: (self: number) => Piece[]): number {
    const self = this.size;
    const { name, typeName, id, startTag, endTag } = element;
    this.created.push({ name, typeName, id, startTag, endTag, parent });
    this.contents.set(self, content(self));
    // A parent that is itself still being made takes it in at once.
    if (parent < this.index.count || this.contents.has(parent)) this.removed.add(self);
    return self;
  }

  apply({ element, at, removed, inserted }: ContentEdit): void {
    let content = this.contents.get(element) ?? [...this.content(element)];
    // A call takes only so many arguments.
    if (inserted.length < 10_000) content.splice(at, removed.length, ...inserted);
    else content = content.slice(0, at).concat(inserted, content.slice(at + removed.length));
    this.editedAt.set(element, ++this.stamp);
    this.contents.set(element, content);
    // Sorting takes elements out and puts them in again, which moves none.
    const stays = removed.length > 0 && inserted.length > 1 ? new Set(inserted) : undefined;
    for (const piece of inserted)
      if (typeof piece === 'number' && this.removed.delete(piece)) this.movedAt.set(piece, this.stamp);
    for (const piece of removed) {
      if (typeof piece !== 'number' || (stays?.has(piece) ?? inserted[0] === piece)) continue;
      this.removed.add(piece);
      this.movedAt.set(piece, this.stamp);
    }
    for (let up = element; up >= this.index.count; up = this.parent(up)) this.texts.delete(up);
    for (let up = element; up >= 0 && !this.touched.has(up); up = this.parent(up)) this.touched.add(up);
  }

  /** The elements whose content was edited after that stamp, and those that were inserted or removed. */
  changesSince(stamp: number): { edited: number[]; moved: number[] } {
    const since = (stamps: Map<number, number>): number[] => {
      const rows: number[] = [];
      for (const [row, at] of stamps) if (at > stamp) rows.push(row);
      return rows;
    };
    return { edited: since(this.editedAt), moved: since(this.movedAt) };
  }

  /** A copy of the root element in UTF-8, whatever the file's encoding. */
  toUtf8(): Uint8Array {
    return this.source.codec.decode === UTF8.decode ? this.writer().bytesOf(ROOT) : UTF8.encode(this.xml(ROOT));
  }

  toBytes(): Uint8Array {
    const patch = this.toPatch();
    return patch ? this.source.toFileBytes(concatBytes(chunksOf(this.source.bytes, patch))) : this.fileBytes;
  }

  /** As `toBytes`, with nothing copied that need not be. */
  toChunks(): Uint8Array[] {
    const patch = this.toPatch();
    return patch && !patch.isTranscoded ? chunksOf(this.source.bytes, patch) : [this.toBytes()];
  }

  /** None where it was never edited. Its cost and size go with the edits, not with the file. */
  toPatch(): Patch | undefined {
    return this.touched.has(ROOT) ? this.writer().patch(this.source.bytes !== this.fileBytes) : undefined;
  }

  /** The element as it would be saved. */
  xml(element: number): string {
    return this.source.codec.decode(this.writer().bytesOf(element));
  }

  private startTag(element: number): string {
    return this.asNew(element)?.startTag ?? this.opened.startTag(element);
  }

  /** Does for all new elements what the next `toPatch` would do at once. */
  spellingOut(): Task {
    return forEachTask(this.created.keys(), (i) => this.textOfNew(this.index.count + i), 256);
  }

  private textOfNew(element: number): string | undefined {
    const created = this.asNew(element);
    let text = created && this.texts.get(element);
    if (created && text === undefined) {
      const inner = this.contents
        .get(element)!
        .map((piece) => (typeof piece === 'string' ? piece : this.textOfNew(piece)));
      this.texts.set(element, (text = [created.startTag, ...inner, created.endTag].join('')));
    }
    return text;
  }

  private writer(): TreeWriter {
    const { opened, contents, touched } = this;
    return new TreeWriter(opened, { contents, touched, textOfNew: (element) => this.textOfNew(element) });
  }
}
