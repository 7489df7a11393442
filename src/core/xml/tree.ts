import { concatBytes } from '../bytes';
import { lineFinder, MARKUP, paddedValueOf, valueOf } from './characters';
import { UTF8, type XmlSource } from './encoding';
import { chunksOf, PatchWriter, type Patch } from './patch';
import { scanFile } from './scanned';
import type { XmlIndex } from './scanner';

/** An element's content is a list of pieces: child elements by number, and the raw text between them. */
export type Piece = number | string;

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

export const ROOT = 0;
const PIECE = new RegExp(`${MARKUP.source}|(?:\r\n?|\n)[^<\r\n]*|[^<\r\n]+`, 'g');
const SHORT_TEXT = 12;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** A scanned file with the edits that lie over it. Elements are numbers; new ones follow the scanned ones. */
export class XmlTree {
  readonly source: XmlSource;
  readonly index: XmlIndex;
  /** Each symbol without its prefix. An element of a foreign namespace keeps it, and so matches no field. */
  private readonly localNames: string[];
  private readonly localTypes: string[];
  private readonly created: (NewElement & { parent: number })[] = [];
  private readonly contents = new Map<number, Piece[]>();
  /** Edited elements and their ancestors: all others are saved as one copied range. */
  private readonly touched = new Set<number>();
  private readonly removed = new Set<number>();
  /** Rises with every edit. */
  stamp = 0;
  private readonly editedAt = new Map<number, number>();
  private readonly movedAt = new Map<number, number>();
  private readonly lineAt: (offset: number) => number;

  constructor(
    readonly fileBytes: Uint8Array,
    scanned = scanFile(fileBytes),
  ) {
    this.source = scanned.source;
    this.index = scanned.index;
    this.lineAt = lineFinder(this.source.bytes);
    const { symbols, prefixes } = this.index;
    const own = this.rootNamespace;
    this.localTypes = symbols.map((symbol) => valueOf(symbol).replace(/^.*:/, ''));
    this.localNames = symbols.map((symbol, i) => {
      const namespace = symbol.includes(':') ? prefixes.get(symbol.split(':')[0]!) : own;
      return namespace === own ? this.localTypes[i]! : symbol;
    });
  }

  get rootNamespace(): string {
    const prefix = this.prefix(ROOT);
    return this.attributes(ROOT).get(prefix ? `xmlns:${prefix}` : 'xmlns') ?? '';
  }

  get size(): number {
    return this.index.count + this.created.length;
  }

  private asNew(element: number): (NewElement & { parent: number }) | undefined {
    return element < this.index.count ? undefined : this.created[element - this.index.count];
  }

  name(element: number): string {
    return this.asNew(element)?.name ?? this.localNames[this.index.name[element]!]!;
  }

  /** The name as it is written, with its prefix. */
  tagName(element: number): string {
    return this.asNew(element)?.endTag.slice(2, -1) ?? this.index.symbols[this.index.name[element]!]!;
  }

  prefix(element: number): string {
    const name = this.tagName(element);
    return name.slice(0, Math.max(0, name.indexOf(':')));
  }

  /** The element's xsi:type, without its prefix. */
  typeName(element: number): string | undefined {
    const created = this.asNew(element);
    if (created) return created.typeName;
    const symbol = this.index.type[element]!;
    return symbol < 0 ? undefined : this.localTypes[symbol];
  }

  id(element: number): string | undefined {
    const created = this.asNew(element);
    if (created) return created.id;
    const start = this.index.idStart[element]!;
    const { bytes } = this.source;
    return start < 0 ? undefined : valueOf(this.raw(start, bytes.indexOf(bytes[start - 1]!, start)));
  }

  declaresNamespace(element: number): boolean {
    return this.startTag(element).includes('xmlns');
  }

  /** False where it has none but `id` and `xsi:type`; quicker than reading them. */
  hasOtherAttributes(element: number): boolean {
    if (this.asNew(element)) return true;
    const { start, contentStart, idStart, type } = this.index;
    const { bytes } = this.source;
    let signs = Number(idStart[element]! >= 0) + Number(type[element]! >= 0);
    for (let at = start[element]!; at < contentStart[element]!; at++) if (bytes[at] === 61) signs--;
    return signs < 0;
  }

  /** False where only white space stands between its children; quicker than reading its text. */
  hasText(element: number): boolean {
    if (this.asNew(element) || this.contents.has(element)) return true;
    const { start, contentStart, contentEnd } = this.index;
    const { bytes } = this.source;
    let at = contentStart[element]!;
    const isBlankUpTo = (end: number): boolean => {
      while (at < end && bytes[at]! <= 32) at++;
      return at >= end;
    };
    for (const child of this.scannedChildren(element)) {
      if (!isBlankUpTo(start[child]!)) return true;
      at = this.end(child);
    }
    return !isBlankUpTo(contentEnd[element]!);
  }

  attributes(element: number, read = valueOf): Map<string, string> {
    const matches = [...this.startTag(element).matchAll(ATTRIBUTE)];
    return new Map(matches.map(([, name, double, single]) => [name!, read(double ?? single!)]));
  }

  /** -1 for the root. */
  parent(element: number): number {
    return this.asNew(element)?.parent ?? this.index.parent[element]!;
  }

  /** With `name`, only those of that name. */
  children(element: number, name?: string): number[] {
    const content = this.contents.get(element);
    if (!content) return this.scannedChildren(element, name);
    const children: number[] = [];
    for (const piece of content)
      if (typeof piece === 'number' && (!name || this.name(piece) === name)) children.push(piece);
    return children;
  }

  private scannedChildren(element: number, name?: string): number[] {
    const { parent, next, count } = this.index;
    const children: number[] = [];
    if (element + 1 >= count || parent[element + 1] !== element) return children;
    for (let child = element + 1; child >= 0; child = next[child]!) {
      if (!name || this.name(child) === name) children.push(child);
    }
    return children;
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
    const { contentStart, contentEnd } = this.index;
    return contentEnd[element]! < 0 ? '' : paddedValueOf(this.raw(contentStart[element]!, contentEnd[element]!));
  }

  rawText(element: number): string {
    return this.content(element)
      .filter((piece) => typeof piece === 'string')
      .join('');
  }

  /** Each line break starts a piece, and each comment is one. */
  content(element: number): readonly Piece[] {
    const edited = this.contents.get(element);
    if (edited) return edited;
    const { start, contentStart, contentEnd } = this.index;
    const pieces: Piece[] = [];
    if (contentEnd[element]! < 0) return pieces;
    let at = contentStart[element]!;
    const { bytes } = this.source;
    // Between thousands of children stands the same indentation.
    let last = { start: 0, length: 0, pieces: [] as string[] };
    const addTextUpTo = (end: number): void => {
      let same = end - at === last.length ? 0 : -1;
      while (same >= 0 && same < last.length && bytes[at + same] === bytes[last.start + same]) same++;
      if (same !== last.length) last = { start: at, length: end - at, pieces: this.raw(at, end).match(PIECE) ?? [] };
      for (const piece of last.pieces) pieces.push(piece);
    };
    for (const child of this.scannedChildren(element)) {
      addTextUpTo(start[child]!);
      pieces.push(child);
      at = this.end(child);
    }
    addTextUpTo(contentEnd[element]!);
    return pieces;
  }

  /** The line in the file as it was opened; none for a new element. */
  line(element: number): number | undefined {
    return this.asNew(element) ? undefined : this.lineAt(this.index.start[element]!);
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
    return this.source.codec.decode === UTF8.decode ? this.bytesOf(ROOT) : UTF8.encode(this.xml(ROOT));
  }

  toBytes(): Uint8Array {
    const patch = this.toPatch();
    return patch ? this.source.toFileBytes(concatBytes(chunksOf(this.source.bytes, patch))) : this.fileBytes;
  }

  /** None where it was never edited. Its cost and size go with the edits, not with the file. */
  toPatch(): Patch | undefined {
    if (!this.touched.has(ROOT)) return undefined;
    const { bytes } = this.source;
    const out = new PatchWriter(this.source);
    out.copy(0, this.index.start[ROOT]!);
    this.write(ROOT, out);
    out.copy(this.end(ROOT), bytes.length);
    return out.finish(bytes !== this.fileBytes);
  }

  /** The element as it would be saved. */
  xml(element: number): string {
    return this.source.codec.decode(this.bytesOf(element));
  }

  private bytesOf(element: number): Uint8Array {
    const out = new PatchWriter(this.source);
    this.write(element, out);
    return concatBytes(chunksOf(this.source.bytes, out.finish()));
  }

  private write(element: number, out: PatchWriter): void {
    const { start, contentStart, contentEnd } = this.index;
    if (!this.isEdited(element)) return out.copy(start[element]!, this.end(element));
    const [content, created] = [this.contents.get(element), this.asNew(element)];
    if (!content) return this.writeAround(element, out);
    const isOpened = !created && contentEnd[element]! < 0 && content.length > 0;
    if (created) out.add(created.startTag);
    else if (isOpened) out.add(this.startTag(element).replace(/\s*\/>$/, '>'));
    else out.copy(start[element]!, contentStart[element]!);
    for (const piece of content) {
      if (typeof piece === 'number') this.write(piece, out);
      else out.add(piece);
    }
    if (created || isOpened) out.add(created?.endTag ?? `</${this.tagName(element)}>`);
    else if (contentEnd[element]! >= 0) out.copy(contentEnd[element]!, this.end(element));
  }

  /** For an element that was edited only further down. */
  private writeAround(element: number, out: PatchWriter): void {
    const { start, next } = this.index;
    let at = start[element]!;
    for (let child = element + 1; child >= 0; child = next[child]!) {
      if (!this.touched.has(child)) continue;
      out.copy(at, start[child]!);
      this.write(child, out);
      at = this.end(child);
    }
    out.copy(at, this.end(element));
  }

  private startTag(element: number): string {
    return this.asNew(element)?.startTag ?? this.raw(this.index.start[element]!, this.index.contentStart[element]!);
  }

  private end(element: number): number {
    const contentEnd = this.index.contentEnd[element]!;
    return contentEnd < 0 ? this.index.contentStart[element]! : this.source.bytes.indexOf(62, contentEnd) + 1;
  }

  private raw(start: number, end: number): string {
    const { bytes, codec } = this.source;
    // Most values are a few ASCII characters, for which a decoder costs more than it saves.
    let [text, at] = ['', start];
    if (end - start <= SHORT_TEXT) for (; at < end && bytes[at]! < 0x80; at++) text += String.fromCharCode(bytes[at]!);
    return at >= end ? text : codec.decode(bytes.subarray(start, end));
  }
}
