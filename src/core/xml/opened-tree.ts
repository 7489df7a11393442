import { shortAscii } from '../bytes';
import { lineFinder, MARKUP, decodePaddedText, decodeText } from './characters';
import type { XmlSource } from './encoding';
import type { Scanned } from './scanned';
import type { XmlIndex } from './xml-index';

/** An element's content is a list of pieces: child elements by number, and the raw text between them. */
export type ContentPiece = number | string;

export const ROOT = 0;
const PIECE = new RegExp(`${MARKUP.source}|(?:\r\n?|\n)[^<\r\n]*|[^<\r\n]+`, 'g');
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

export const prefixOf = (tagName: string): string => tagName.slice(0, Math.max(0, tagName.indexOf(':')));

export function attributesIn(startTag: string, read = decodeText): Map<string, string> {
  const matches = [...startTag.matchAll(ATTRIBUTE)];
  return new Map(matches.map(([, name, double, single]) => [name!, read(double ?? single!)]));
}

/** The elements as they were when the file was opened, read from its bytes on demand. `XmlTree` adds the edits. */
export class OpenedTree {
  readonly source: XmlSource;
  readonly index: XmlIndex;
  readonly rootNamespace: string;
  /** Each symbol without its prefix. A name in a foreign namespace keeps its prefix, so that it matches no field. */
  private readonly localNames: string[];
  private readonly localTypes: string[];
  private readonly lineAt: (offset: number) => number;

  constructor({ source, index }: Scanned) {
    this.source = source;
    this.index = index;
    this.lineAt = lineFinder(source.bytes);
    const { symbols, prefixes } = index;
    const prefix = prefixOf(this.tagName(ROOT));
    this.rootNamespace = attributesIn(this.startTag(ROOT)).get(prefix ? `xmlns:${prefix}` : 'xmlns') ?? '';
    this.localTypes = symbols.map((symbol) => decodeText(symbol).replace(/^.*:/, ''));
    this.localNames = symbols.map((symbol, i) => {
      const isOwn = !symbol.includes(':') || prefixes.get(prefixOf(symbol)) === this.rootNamespace;
      return isOwn ? this.localTypes[i]! : symbol;
    });
  }

  name(element: number): string {
    return this.localNames[this.index.name[element]!]!;
  }

  tagName(element: number): string {
    return this.index.symbols[this.index.name[element]!]!;
  }

  typeName(element: number): string | undefined {
    const symbol = this.index.type[element]!;
    return symbol < 0 ? undefined : this.localTypes[symbol];
  }

  id(element: number): string | undefined {
    const start = this.index.idStart[element]!;
    const { bytes } = this.source;
    return start < 0 ? undefined : decodeText(this.raw(start, this.findByte(bytes[start - 1]!, start)));
  }

  hasOtherAttributes(element: number): boolean {
    const { start, contentStart, idStart, type } = this.index;
    const { bytes } = this.source;
    // Any "=" beyond those of `id` and `xsi:type` may belong to another attribute.
    let equalsSigns = Number(idStart[element]! >= 0) + Number(type[element]! >= 0);
    for (let at = start[element]!; at < contentStart[element]!; at++) if (bytes[at] === 61) equalsSigns--;
    return equalsSigns < 0;
  }

  hasText(element: number): boolean {
    const { start, contentStart, contentEnd } = this.index;
    const { bytes } = this.source;
    let at = contentStart[element]!;
    const isBlankUpTo = (end: number): boolean => {
      while (at < end && bytes[at]! <= 32) at++;
      return at >= end;
    };
    for (const child of this.children(element)) {
      if (!isBlankUpTo(start[child]!)) return true;
      at = this.end(child);
    }
    return !isBlankUpTo(contentEnd[element]!);
  }

  children(element: number, name?: string): number[] {
    const { parent, next, count } = this.index;
    const children: number[] = [];
    if (element + 1 >= count || parent[element + 1] !== element) return children;
    for (let child = element + 1; child >= 0; child = next[child]!) {
      if (!name || this.name(child) === name) children.push(child);
    }
    return children;
  }

  firstChild(element: number, name: string): number | undefined {
    const { parent, next } = this.index;
    if (element + 1 >= this.index.count || parent[element + 1] !== element) return undefined;
    for (let child = element + 1; child >= 0; child = next[child]!) if (this.name(child) === name) return child;
    return undefined;
  }

  text(element: number): string {
    const { contentStart, contentEnd } = this.index;
    return contentEnd[element]! < 0 ? '' : decodePaddedText(this.raw(contentStart[element]!, contentEnd[element]!));
  }

  content(element: number): ContentPiece[] {
    const { start, contentStart, contentEnd } = this.index;
    const pieces: ContentPiece[] = [];
    if (contentEnd[element]! < 0) return pieces;
    let at = contentStart[element]!;
    const { bytes } = this.source;
    // The same indentation repeats between thousands of children, so the last text is reused if its bytes match.
    let last = { start: 0, length: 0, pieces: [] as string[] };
    const addTextUpTo = (end: number): void => {
      let same = end - at === last.length ? 0 : -1;
      while (same >= 0 && same < last.length && bytes[at + same] === bytes[last.start + same]) same++;
      if (same !== last.length) last = { start: at, length: end - at, pieces: this.raw(at, end).match(PIECE) ?? [] };
      for (const piece of last.pieces) pieces.push(piece);
    };
    for (const child of this.children(element)) {
      addTextUpTo(start[child]!);
      pieces.push(child);
      at = this.end(child);
    }
    addTextUpTo(contentEnd[element]!);
    return pieces;
  }

  line(element: number): number {
    return this.lineAt(this.index.start[element]!);
  }

  startTag(element: number): string {
    return this.raw(this.index.start[element]!, this.index.contentStart[element]!);
  }

  /** The offset after the element's last byte. */
  end(element: number): number {
    const contentEnd = this.index.contentEnd[element]!;
    return contentEnd < 0 ? this.index.contentStart[element]! : this.findByte(62, contentEnd) + 1;
  }

  /** Finds a byte that is known to follow closely. At such distances a loop is faster than `indexOf`. */
  private findByte(byte: number, from: number): number {
    const { bytes } = this.source;
    let at = from;
    while (at < bytes.length && bytes[at] !== byte) at++;
    return at;
  }

  private raw(start: number, end: number): string {
    const { bytes, codec } = this.source;
    return shortAscii(bytes, start, end) ?? codec.decode(bytes.subarray(start, end));
  }
}
