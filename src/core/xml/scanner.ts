import { hasAscii } from '../bytes';
import { refuse } from '../errors';
import {
  checkFileSize,
  MAX_ATTRIBUTES,
  MAX_DEPTH,
  MAX_ELEMENTS,
  MAX_NAME_BYTES,
  MAX_NAMES,
  MAX_TEXT_BYTES,
} from '../limits';
import { lineAt, placeAt, resolveReference, valueOf } from './characters';
import { hasUtf8Mark, UTF8, type Codec } from './encoding';
import { isXmlName } from './names';
import { SymbolTable } from './symbols';

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const PROGRESS_STEP = 1 << 20;

const COLUMNS = ['name', 'type', 'parent', 'next', 'start', 'contentStart', 'contentEnd', 'idStart'] as const;

/**
 * One row for each element, in document order. `name` and `type` (its xsi:type) point into `symbols`, `parent` and
 * `next` (sibling) at rows, the rest at bytes. -1 means none; an element written `<a/>` has no `contentEnd`.
 */
export type XmlIndex = Record<(typeof COLUMNS)[number], Int32Array> & {
  count: number;
  symbols: string[];
  /** Each prefix that the file binds anywhere, with its namespace. */
  prefixes: Map<string, string>;
};

const [LT, GT, SLASH, BANG, QUESTION, AMPERSAND, EQUALS, BRACKET] = [60, 62, 47, 33, 63, 38, 61, 93];

export function byteClass(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => (pattern.test(String.fromCharCode(byte)) ? 1 : 0));
}
const NAME_START = byteClass(/[A-Za-z_:\x80-\xff]/);
const NAME_PART = byteClass(/[\w:.\x80-\xff-]/);
const ASCII_NAME_PART = byteClass(/[\w:.-]/);
export const SPACE = byteClass(/[ \t\r\n]/);
/** In UTF-8, the two characters that XML leaves out at the top of the first plane start with this byte. */
const HIGH_LEAD = 0xef;
const PLAIN_TEXT = byteClass(/(?![<&\]\xef])[\t\r\n -\xff]/);

/** Checks that the bytes are well-formed XML and indexes them, in one pass. Reports about every megabyte. */
export function scan(bytes: Uint8Array, codec: Codec, onProgress?: (bytesDone: number) => void): XmlIndex {
  checkFileSize(bytes.length);
  return new Scanner(bytes, codec).run(onProgress);
}

class Scanner {
  private readonly symbols: SymbolTable;
  private readonly words: DataView;
  private readonly index: XmlIndex;
  private readonly attributes: number[] = [];
  private readonly isName = new Uint8Array(MAX_NAMES);
  private open = -1;
  private lastClosed = -1;
  private depth = 0;
  /** The name that last followed each start tag and each end tag. VEC repeats itself, so it usually does again. */
  private readonly followers = new Int32Array(1 << 12).fill(-1);
  private lastTag = 0;
  /** The attribute that is known to be xsi:type, as long as no prefix is bound anew. */
  private typeSymbol = -1;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly codec: Codec,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.symbols = new SymbolTable(bytes, codec);
    const rows = Math.min(64 + Math.floor(bytes.length / 48), MAX_ELEMENTS);
    const columns = Object.fromEntries(COLUMNS.map((column) => [column, new Int32Array(rows)]));
    this.index = { ...columns, count: 0, symbols: this.symbols.texts, prefixes: new Map() } as XmlIndex;
  }

  run(onProgress?: (bytesDone: number) => void): XmlIndex {
    const { bytes, index } = this;
    let at = hasUtf8Mark(bytes) ? 3 : 0;
    // One comparison serves both the end of the file and the next report.
    for (let pause = Math.min(PROGRESS_STEP, bytes.length); ;) {
      at = this.open < 0 ? this.skipSpace(at) : this.skipText(at);
      if (at >= pause) {
        if (at - pause > MAX_TEXT_BYTES) this.fail(pause, 'a text or tag is longer than 256 MiB');
        if (at >= bytes.length) break;
        onProgress?.(at);
        pause = Math.min(at + PROGRESS_STEP, bytes.length);
      }
      if (bytes[at] !== LT) this.fail(at, index.count ? 'text after the root element' : 'this is not XML');
      const second = bytes[at + 1];
      if (second === SLASH) at = this.endTag(at);
      else if (second === BANG || second === QUESTION) at = this.skipMarkup(at);
      else at = this.startTag(at);
    }
    if (this.open >= 0) this.cutOff();
    if (index.count === 0) refuse('the file holds no XML element');
    return index;
  }

  private skipSpace(at: number): number {
    while (SPACE[this.bytes[at]!] === 1) at++;
    return at;
  }

  private skipName(start: number): number {
    const { bytes } = this;
    if (NAME_START[bytes[start]!] !== 1) this.fail(start, 'a name is expected here');
    let at = start + 1;
    while (NAME_PART[bytes[at]!] === 1) at++;
    return at;
  }

  private intern(start: number, end: number): number {
    if (end - start > MAX_NAME_BYTES) this.fail(start, `a name is longer than ${MAX_NAME_BYTES} bytes`);
    const symbol = this.symbols.intern(start, end);
    if (symbol === MAX_NAMES) this.fail(start, `the file has more than ${MAX_NAMES} different names`);
    return symbol;
  }

  /** The byte classes let every character beyond ASCII pass, so each name is looked at once as text. */
  private internName(start: number, end: number): number {
    const symbol = this.intern(start, end);
    if (this.isName[symbol] === 1) return symbol;
    const name = this.symbols.texts[symbol]!;
    if (!isXmlName(name)) this.fail(start, `"${name}" holds a character that is not allowed in a name`);
    this.isName[symbol] = 1;
    return symbol;
  }

  private skipText(at: number): number {
    const { bytes, words } = this;
    const { length } = bytes;
    // Most text is the indentation between tags.
    if (bytes[at] === 13) at++;
    if (bytes[at] === 10) for (at++; at + 4 <= length && words.getInt32(at) === 0x20202020;) at += 4;
    for (; at < length; at++) {
      const byte = bytes[at]!;
      if (byte === LT) break;
      if (PLAIN_TEXT[byte] === 1) continue;
      if (byte !== BRACKET) this.checkSpecial(at);
      else if (hasAscii(bytes, at, ']]>')) this.fail(at, '"]]>" outside a CDATA section');
    }
    return at;
  }

  private checkSpecial(at: number): void {
    const { bytes } = this;
    if (bytes[at] === HIGH_LEAD) {
      if (bytes[at + 1] === 0xbf && bytes[at + 2]! >= 0xbe && this.codec.decode === UTF8.decode)
        this.fail(at, `the character U+${bytes[at + 2] === 0xbe ? 'FFFE' : 'FFFF'} is not allowed in XML`);
      return;
    }
    if (bytes[at] === LT) this.fail(at, '"<" in an attribute value');
    if (bytes[at] !== AMPERSAND) this.fail(at, `the control character ${bytes[at]} is not allowed in XML`);
    let end = at + (bytes[at + 1] === 35 ? 2 : 1);
    while (NAME_PART[bytes[end]!] === 1 && end - at <= MAX_NAME_BYTES) end++;
    if (bytes[end] !== 59) this.fail(at, 'a bare "&" must be written "&amp;"');
    const name = this.codec.decode(bytes.subarray(at + 1, end));
    if (resolveReference(name) === undefined) this.fail(at, `"&${name};" is not defined in XML`);
  }

  private skipPast(at: number, terminator: string): number {
    const { bytes } = this;
    for (; at < bytes.length; at++) {
      if (hasAscii(bytes, at, terminator)) return at + terminator.length;
      if (bytes[at] === HIGH_LEAD || (bytes[at]! < 32 && SPACE[bytes[at]!] !== 1)) this.checkSpecial(at);
    }
    return this.cutOff();
  }

  private skipMarkup(at: number): number {
    const { bytes } = this;
    if (bytes[at + 1] === QUESTION) {
      const end = this.skipName(at + 2);
      const target = this.symbols.texts[this.internName(at + 2, end)]!;
      // Before the root, a misplaced declaration is only a finding.
      if (this.index.count > 0 && /^xml$/i.test(target)) this.fail(at, 'an XML declaration in the middle of the file');
      if (SPACE[bytes[end]!] !== 1 && !hasAscii(bytes, end, '?>')) this.fail(end, 'a space or "?>" is expected here');
      return this.skipPast(end, '?>');
    }
    if (hasAscii(bytes, at, '<!--')) {
      const end = this.skipPast(at + 4, '--');
      if (bytes[end] !== GT) this.fail(end, '"--" inside a comment');
      return end + 1;
    }
    if (this.open >= 0 && hasAscii(bytes, at, '<![CDATA[')) return this.skipPast(at + 9, ']]>');
    if (hasAscii(bytes, at, '<!DOCTYPE'))
      this.fail(at, 'the file has a DTD, which VEC does not use and VecLoom refuses');
    return this.fail(at, '"<!" starts neither a comment nor a CDATA section');
  }

  private addRow(start: number, name: number): number {
    const { index } = this;
    const row = index.count++;
    if (row === index.name.length) {
      if (row === MAX_ELEMENTS) this.fail(start, `the file has more than ${MAX_ELEMENTS} elements`);
      for (const column of COLUMNS) {
        const grown = new Int32Array(Math.min(row * 2, MAX_ELEMENTS));
        grown.set(index[column]);
        index[column] = grown;
      }
    }
    index.name[row] = name;
    index.start[row] = start;
    index.parent[row] = this.open;
    index.type[row] = index.next[row] = index.idStart[row] = index.contentEnd[row] = -1;
    if (this.lastClosed >= 0) index.next[this.lastClosed] = row;
    return row;
  }

  private startTag(start: number): number {
    const { bytes, index } = this;
    if (this.open < 0 && index.count > 0) this.fail(start, 'a second root element');
    const name = this.nameAt(start + 1);
    let at = start + 1 + this.symbols.lengthOf(name);
    const row = this.addRow(start, name);
    if (bytes[at] !== GT) at = this.readUsualAttributes(row, at) || this.readAttributes(row, at);
    if (bytes[at] === SLASH) {
      if (bytes[++at] !== GT) this.fail(at, '">" is expected after "/"');
      this.lastClosed = row;
    } else {
      if (++this.depth > MAX_DEPTH) this.fail(start, `elements nest deeper than ${MAX_DEPTH} levels`);
      this.open = row;
      this.lastClosed = -1;
    }
    return (index.contentStart[row] = at + 1);
  }

  private nameAt(start: number): number {
    const { symbols, followers, lastTag } = this;
    let name = followers[lastTag]!;
    if (name < 0 || !symbols.standsAt(name, start) || NAME_PART[this.bytes[start + symbols.lengthOf(name)]!] === 1)
      name = followers[lastTag] = this.internName(start, this.skipName(start));
    this.lastTag = (name << 1) & 0xfff;
    return name;
  }

  /** Reads ` id="…"` and ` xsi:type="…"`, in either order, up to the ">". Gives 0 for a tag with anything else. */
  private readUsualAttributes(row: number, at: number): number {
    const { bytes, index, symbols, typeSymbol } = this;
    let [id, type] = [-1, -1];
    while (bytes[at] === 32) {
      const isId = id < 0 && bytes[at + 1] === 105 && bytes[at + 2] === 100 && bytes[at + 3] === EQUALS;
      if (!isId && (type >= 0 || typeSymbol < 0 || !symbols.standsAt(typeSymbol, at + 1))) return 0;
      const value = at + 3 + (isId ? 2 : symbols.lengthOf(typeSymbol));
      if (bytes[value - 2] !== EQUALS || bytes[value - 1] !== 34) return 0;
      for (at = value; ASCII_NAME_PART[bytes[at]!] === 1;) at++;
      if (bytes[at] !== 34) return 0;
      if (isId) id = value;
      else type = this.intern(value, at);
      at++;
    }
    if (bytes[at] !== GT) return 0;
    index.idStart[row] = id;
    index.type[row] = type;
    return at;
  }

  private readAttributes(row: number, at: number): number {
    const { bytes, index, symbols, attributes } = this;
    let count = 0;
    let [typeAttribute, typeSymbol] = ['', -1];
    for (;;) {
      const start = this.skipSpace(at);
      if (bytes[start] === GT || bytes[start] === SLASH) {
        // Judged last, because the element may bind the prefix after using it.
        if (typeAttribute && index.prefixes.get(typeAttribute.slice(0, -5)) !== XSI_NAMESPACE) index.type[row] = -1;
        else if (typeAttribute) this.typeSymbol = typeSymbol;
        return start;
      }
      if (start === at) this.fail(at, 'a space or ">" is expected here');
      at = this.skipName(start);
      if (count === MAX_ATTRIBUTES) this.fail(start, `an element has more than ${MAX_ATTRIBUTES} attributes`);
      const symbol = this.internName(start, at);
      const name = symbols.texts[symbol]!;
      for (let i = 0; i < count; i++) if (attributes[i] === symbol) this.fail(start, `"${name}" is given twice`);
      attributes[count++] = symbol;

      at = this.skipSpace(at);
      if (bytes[at] !== EQUALS) this.fail(at, `the attribute "${name}" has no value`);
      const value = this.skipSpace(at + 1) + 1;
      at = this.skipAttributeValue(value);
      if (name === 'id') index.idStart[row] = value;
      else if (name.startsWith('xmlns:')) {
        this.typeSymbol = -1;
        index.prefixes.set(name.slice(6), valueOf(this.codec.decode(bytes.subarray(value, at))));
      } else if (name.endsWith(':type') && index.prefixes.get(typeAttribute.slice(0, -5)) !== XSI_NAMESPACE) {
        [typeAttribute, typeSymbol] = [name, symbol];
        index.type[row] = this.intern(value, at);
      }
      at++;
    }
  }

  private skipAttributeValue(start: number): number {
    const { bytes } = this;
    const quote = bytes[start - 1];
    if (quote !== 34 && quote !== 39) this.fail(start - 1, 'an attribute value must be in quotes');
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === quote) return at;
      if (PLAIN_TEXT[byte] !== 1 && byte !== BRACKET) this.checkSpecial(at);
    }
    return this.cutOff();
  }

  private endTag(start: number): number {
    const { index, symbols, open } = this;
    if (open < 0) this.fail(start, 'an end tag with no start tag');
    const name = index.name[open]!;
    const at = this.skipSpace(start + 2 + symbols.lengthOf(name));
    if (this.bytes[at] !== GT || !symbols.standsAt(name, start + 2)) {
      const opened = lineAt(this.bytes, index.start[open]!);
      this.fail(start, `</${symbols.texts[name]}> is expected here, to close the element of line ${opened}`);
    }
    index.contentEnd[open] = start;
    this.lastTag = ((name << 1) | 1) & 0xfff;
    this.lastClosed = open;
    this.open = index.parent[open]!;
    this.depth--;
    return at + 1;
  }

  private cutOff(): never {
    const inside = this.open < 0 ? '' : ` inside <${this.symbols.texts[this.index.name[this.open]!]}>`;
    return refuse(`${placeAt(this.bytes, this.bytes.length)}: the file is cut off${inside}`);
  }

  private fail(at: number, cause: string): never {
    const hasBegun = this.open >= 0 || (this.index.contentStart[0] === 0 && this.index.count > 0);
    if (hasBegun && !this.bytes.includes(GT, at)) this.cutOff();
    return refuse(`${placeAt(this.bytes, at)}: ${cause}`);
  }
}
