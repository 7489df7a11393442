import { concatBytes } from '../bytes';
import { forEachTask, type Task } from '../task';
import { decodePaddedText, decodeText } from './characters';
import { UTF8, type XmlSource } from './encoding';
import { attributesIn, OpenedTree, prefixOf, ROOT, type ContentPiece } from './opened-tree';
import { patchChunks, type Patch } from './patch';
import { scanFile } from './scanned';
import { TreeWriter } from './tree-writer';
import type { XmlIndex } from './xml-index';

export { ROOT, type ContentPiece };

/**
 * The only kind of edit. Inserting, removing and setting a value all replace pieces of an element's content, so an edit
 * is inverted by swapping `removed` and `inserted`.
 */
export interface ContentEdit {
  element: number;
  at: number;
  removed: readonly ContentPiece[];
  inserted: readonly ContentPiece[];
}

export interface NewXmlElement {
  name: string;
  typeName: string | undefined;
  id: string | undefined;
  startTag: string;
  endTag: string;
}

const LONG_CONTENT = 1000;

/**
 * A scanned file together with its edits. Elements are numbers, and new elements are numbered after the scanned ones.
 */
export class XmlTree {
  readonly source: XmlSource;
  readonly index: XmlIndex;
  private readonly opened: OpenedTree;
  private readonly created: (NewXmlElement & { parent: number })[] = [];
  /** The content of each new or edited element. */
  private readonly contents = new Map<number, ContentPiece[]>();
  /** Caches long contents as they were opened, because one insertion reads its parent's content several times. */
  private readonly longContents = new Map<number, readonly ContentPiece[]>();
  /** The edited elements and their ancestors. Any other element is saved as one copied range. */
  private readonly touched = new Set<number>();
  private readonly removed = new Set<number>();
  /** Caches the XML of each new element, because every journal entry needs all of them. */
  private readonly newElementXml = new Map<number, string>();
  /** Counts the edits, for `changesSince`. */
  editCount = 0;
  /** For each element, the edit count at which its content last changed. */
  private readonly editedAt = new Map<number, number>();
  /** For each element, the edit count at which it was last inserted or removed. */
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

  private newElement(element: number): (NewXmlElement & { parent: number }) | undefined {
    return element < this.index.count ? undefined : this.created[element - this.index.count];
  }

  name(element: number): string {
    return this.newElement(element)?.name ?? this.opened.name(element);
  }

  /** The name as it is written, with its prefix. */
  tagName(element: number): string {
    return this.newElement(element)?.endTag.slice(2, -1) ?? this.opened.tagName(element);
  }

  prefix(element: number): string {
    return prefixOf(this.tagName(element));
  }

  /** The element's xsi:type, without its prefix. */
  typeName(element: number): string | undefined {
    const created = this.newElement(element);
    return created ? created.typeName : this.opened.typeName(element);
  }

  id(element: number): string | undefined {
    const created = this.newElement(element);
    return created ? created.id : this.opened.id(element);
  }

  declaresNamespace(element: number): boolean {
    return this.hasOtherAttributes(element) && this.startTag(element).includes('xmlns');
  }

  /** False if the element has no attributes but `id` and `xsi:type`. This is quicker than reading them. */
  hasOtherAttributes(element: number): boolean {
    return !!this.newElement(element) || this.opened.hasOtherAttributes(element);
  }

  /** False if the element has only white space between its children. This is quicker than reading its text. */
  hasText(element: number): boolean {
    return !!this.newElement(element) || this.contents.has(element) || this.opened.hasText(element);
  }

  attributes(element: number, read = decodeText): Map<string, string> {
    return attributesIn(this.startTag(element), read);
  }

  /** The root's parent is -1. */
  parent(element: number): number {
    return this.newElement(element)?.parent ?? this.index.parent[element]!;
  }

  /** The child elements, or only the children called `name`. */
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
    return isLeaf ? this.scannedText(element) : decodePaddedText(this.rawText(element));
  }

  /** The element's text as it was when the file was opened. */
  scannedText(element: number): string {
    return this.opened.text(element);
  }

  rawText(element: number): string {
    return this.content(element)
      .filter((piece) => typeof piece === 'string')
      .join('');
  }

  /** In the text between children, each line break starts a new piece, and each comment is a piece of its own. */
  content(element: number): readonly ContentPiece[] {
    const known = this.contents.get(element) ?? this.longContents.get(element);
    if (known) return known;
    const content = this.opened.content(element);
    if (content.length > LONG_CONTENT) this.longContents.set(element, content);
    return content;
  }

  /** The element's line in the file as it was opened. A new element has no line. */
  line(element: number): number | undefined {
    return this.newElement(element) ? undefined : this.opened.line(element);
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
  create(parent: number, element: NewXmlElement, content: (self: number) => ContentPiece[]): number {
    const self = this.size;
    const { name, typeName, id, startTag, endTag } = element;
    this.created.push({ name, typeName, id, startTag, endTag, parent });
    this.contents.set(self, content(self));
    // The element is detached until it is inserted, unless it is part of a parent that is still being created.
    if (parent < this.index.count || this.contents.has(parent)) this.removed.add(self);
    return self;
  }

  apply({ element, at, removed, inserted }: ContentEdit): void {
    let content = this.contents.get(element) ?? [...this.content(element)];
    // Spreading a very long list into `splice` would overflow the stack.
    if (inserted.length < 10_000) content.splice(at, removed.length, ...inserted);
    else content = content.slice(0, at).concat(inserted, content.slice(at + removed.length));
    this.editedAt.set(element, ++this.editCount);
    this.contents.set(element, content);
    // Sorting removes elements and inserts them again, which does not count as moving them.
    const reinserted = removed.length > 0 && inserted.length > 1 ? new Set(inserted) : undefined;
    for (const piece of inserted)
      if (typeof piece === 'number' && this.removed.delete(piece)) this.movedAt.set(piece, this.editCount);
    for (const piece of removed) {
      if (typeof piece !== 'number' || (reinserted?.has(piece) ?? inserted[0] === piece)) continue;
      this.removed.add(piece);
      this.movedAt.set(piece, this.editCount);
    }
    for (let ancestor = element; ancestor >= this.index.count; ancestor = this.parent(ancestor))
      this.newElementXml.delete(ancestor);
    for (let ancestor = element; ancestor >= 0 && !this.touched.has(ancestor); ancestor = this.parent(ancestor))
      this.touched.add(ancestor);
  }

  /** The elements whose content was edited after that edit count, and the elements inserted or removed since. */
  changesSince(editCount: number): { edited: number[]; moved: number[] } {
    const since = (editCounts: Map<number, number>): number[] => {
      const rows: number[] = [];
      for (const [row, at] of editCounts) if (at > editCount) rows.push(row);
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
    return patch ? this.source.toFileBytes(concatBytes(patchChunks(this.source.bytes, patch))) : this.fileBytes;
  }

  /** Like `toBytes`, but avoids copying the file where it can. */
  toChunks(): Uint8Array[] {
    const patch = this.toPatch();
    return patch && !patch.isTranscoded ? patchChunks(this.source.bytes, patch) : [this.toBytes()];
  }

  /** Returns nothing if the file was never edited. The cost depends on the edits, not on the size of the file. */
  toPatch(): Patch | undefined {
    return this.touched.has(ROOT) ? this.writer().patch(this.source.bytes !== this.fileBytes) : undefined;
  }

  /** The element as it would be saved. */
  xml(element: number): string {
    return this.source.codec.decode(this.writer().bytesOf(element));
  }

  private startTag(element: number): string {
    return this.newElement(element)?.startTag ?? this.opened.startTag(element);
  }

  /** Caches the XML of all new elements, so that the next `toPatch` does not block the window. */
  prepareTextsTask(): Task {
    return forEachTask(this.created.keys(), (i) => this.textOfNew(this.index.count + i), 256);
  }

  private textOfNew(element: number): string | undefined {
    const created = this.newElement(element);
    let text = created && this.newElementXml.get(element);
    if (created && text === undefined) {
      const inner = this.contents
        .get(element)!
        .map((piece) => (typeof piece === 'string' ? piece : this.textOfNew(piece)));
      this.newElementXml.set(element, (text = [created.startTag, ...inner, created.endTag].join('')));
    }
    return text;
  }

  private writer(): TreeWriter {
    const { opened, contents, touched } = this;
    return new TreeWriter(opened, { contents, touched, textOfNew: (element) => this.textOfNew(element) });
  }
}
