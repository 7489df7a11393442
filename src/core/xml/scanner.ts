// Reads tags, their attributes and their nesting. This is the hot path of opening a file.
import { hasAscii } from '../bytes';
import { refuse } from '../errors';
import { checkFileSize, MAX_ATTRIBUTES, MAX_DEPTH, MAX_ELEMENTS, MAX_TEXT_BYTES } from '../limits';
import { lineAt, lineAndColumnAt, decodeText } from './characters';
import type { Codec } from './codec';
import { hasUtf8Bom } from './encoding';
import { byteClass, Lexer, NAME_PART, SPACE } from './lexer';
import { emptyIndex, growIndex, type XmlIndex } from './xml-index';

export { byteClass, SPACE, type XmlIndex };

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const PROGRESS_BYTES = 1 << 20;
const [LT, GT, SLASH, BANG, QUESTION, EQUALS] = [60, 62, 47, 33, 63, 61];
const ASCII_NAME_PART = byteClass(/[\w:.-]/);

/** Checks that the bytes are well-formed XML and indexes them, in one pass. Reports progress about once a megabyte. */
export function scan(bytes: Uint8Array, codec: Codec, onProgress?: (bytesDone: number) => void): XmlIndex {
  checkFileSize(bytes.length);
  return new Scanner(bytes, codec).run(onProgress);
}

class Scanner extends Lexer {
  private readonly index: XmlIndex;
  private readonly attributes: number[] = [];
  /** The row of the innermost element whose end tag is still to come. */
  private open = -1;
  private lastClosed = -1;
  private depth = 0;
  /** For each start tag and end tag, the name that last followed it. VEC is repetitive, so this predicts most names. */
  private readonly predictedNames = new Int32Array(1 << 12).fill(-1);
  private lastTag = 0;
  /** The attribute name that is known to mean xsi:type. Any new binding of a prefix resets it. */
  private typeSymbol = -1;

  constructor(bytes: Uint8Array, codec: Codec) {
    super(bytes, codec);
    this.index = emptyIndex(64 + Math.floor(bytes.length / 48), this.symbols.texts);
  }

  run(onProgress?: (bytesDone: number) => void): XmlIndex {
    const { bytes, index } = this;
    let at = hasUtf8Bom(bytes) ? 3 : 0;
    // One comparison detects both the end of the file and the time for the next progress report.
    for (let nextReport = Math.min(PROGRESS_BYTES, bytes.length); ;) {
      at = this.open < 0 ? this.skipSpace(at) : this.skipText(at);
      if (at >= nextReport) {
        if (at - nextReport > MAX_TEXT_BYTES) this.fail(nextReport, 'a text or tag is longer than 256 MiB');
        if (at >= bytes.length) break;
        onProgress?.(at);
        nextReport = Math.min(at + PROGRESS_BYTES, bytes.length);
      }
      if (bytes[at] !== LT) this.fail(at, index.count ? 'text after the root element' : 'this is not XML');
      const second = bytes[at + 1];
      if (second === SLASH) at = this.endTag(at);
      else if (second === BANG || second === QUESTION) at = this.skipMarkup(at);
      else at = this.startTag(at);
    }
    if (this.open >= 0) this.failAsCutOff();
    if (index.count === 0) refuse('the file holds no XML element');
    return index;
  }

  private skipMarkup(at: number): number {
    const { bytes } = this;
    if (bytes[at + 1] === QUESTION) {
      const end = this.skipName(at + 2);
      const target = this.symbols.texts[this.internName(at + 2, end)]!;
      // Before the root, a misplaced declaration does not stop the reading. The checks report it.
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
      growIndex(index);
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
    const { symbols, predictedNames, lastTag } = this;
    let name = predictedNames[lastTag]!;
    if (name < 0 || !symbols.occursAt(name, start) || NAME_PART[this.bytes[start + symbols.lengthOf(name)]!] === 1)
      name = predictedNames[lastTag] = this.internName(start, this.skipName(start));
    this.lastTag = (name << 1) & 0xfff;
    return name;
  }

  /**
   * The fast path: reads ` id="…"` and ` xsi:type="…"`, in either order, up to the ">". Returns 0 for any other tag.
   */
  private readUsualAttributes(row: number, at: number): number {
    const { bytes, index, symbols, typeSymbol } = this;
    let [id, type] = [-1, -1];
    while (bytes[at] === 32) {
      const isId = id < 0 && bytes[at + 1] === 105 && bytes[at + 2] === 100 && bytes[at + 3] === EQUALS;
      if (!isId && (type >= 0 || typeSymbol < 0 || !symbols.occursAt(typeSymbol, at + 1))) return 0;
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
        // The type is checked last, because the element may bind the prefix after using it.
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
        index.prefixes.set(name.slice(6), decodeText(this.codec.decode(bytes.subarray(value, at))));
      } else if (name.endsWith(':type') && index.prefixes.get(typeAttribute.slice(0, -5)) !== XSI_NAMESPACE) {
        [typeAttribute, typeSymbol] = [name, symbol];
        index.type[row] = this.intern(value, at);
      }
      at++;
    }
  }

  private endTag(start: number): number {
    const { index, symbols, open } = this;
    if (open < 0) this.fail(start, 'an end tag with no start tag');
    const name = index.name[open]!;
    const at = this.skipSpace(start + 2 + symbols.lengthOf(name));
    if (this.bytes[at] !== GT || !symbols.occursAt(name, start + 2)) {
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

  protected failAsCutOff(): never {
    const inside = this.open < 0 ? '' : ` inside <${this.symbols.texts[this.index.name[this.open]!]}>`;
    return refuse(`${lineAndColumnAt(this.bytes, this.bytes.length)}: the file is cut off${inside}`);
  }

  protected fail(at: number, cause: string): never {
    // If no ">" follows inside the root, the true cause is that the file is cut off.
    const hasBegun = this.open >= 0 || (this.index.contentStart[0] === 0 && this.index.count > 0);
    if (hasBegun && !this.bytes.includes(GT, at)) this.failAsCutOff();
    return refuse(`${lineAndColumnAt(this.bytes, at)}: ${cause}`);
  }
}
