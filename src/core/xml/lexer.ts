import { hasAscii } from '../bytes';
import { MAX_NAME_BYTES, MAX_NAMES } from '../limits';
import { resolveReference } from './characters';
import type { Codec } from './codec';
import { UTF8 } from './encoding';
import { isXmlName } from './names';
import { SymbolTable } from './symbols';

const [LT, AMPERSAND, BRACKET] = [60, 38, 93];

/** A table that holds 1 for each byte that matches the pattern. */
export function byteClass(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => (pattern.test(String.fromCharCode(byte)) ? 1 : 0));
}
const NAME_START = byteClass(/[A-Za-z_:\x80-\xff]/);
export const NAME_PART = byteClass(/[\w:.\x80-\xff-]/);
export const SPACE = byteClass(/[ \t\r\n]/);
/** The first UTF-8 byte of U+FFFE and U+FFFF, which XML forbids. */
const NONCHARACTER_LEAD = 0xef;
const PLAIN_TEXT = byteClass(/(?![<&\]\xef])[\t\r\n -\xff]/);

/**
 * Skips names, texts and values, and checks their characters. Each `skip…` method returns the offset where it stopped.
 */
export abstract class Lexer {
  protected readonly symbols: SymbolTable;
  private readonly words: DataView;
  /** Holds 1 for each symbol that has been checked and is a valid name. */
  private readonly isCheckedName = new Uint8Array(MAX_NAMES);

  constructor(
    protected readonly bytes: Uint8Array,
    protected readonly codec: Codec,
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.symbols = new SymbolTable(bytes, codec);
  }

  protected abstract failAsCutOff(): never;
  protected abstract fail(at: number, cause: string): never;

  protected skipSpace(at: number): number {
    while (SPACE[this.bytes[at]!] === 1) at++;
    return at;
  }

  protected skipName(start: number): number {
    const { bytes } = this;
    if (NAME_START[bytes[start]!] !== 1) this.fail(start, 'a name is expected here');
    let at = start + 1;
    while (NAME_PART[bytes[at]!] === 1) at++;
    return at;
  }

  protected intern(start: number, end: number): number {
    if (end - start > MAX_NAME_BYTES) this.fail(start, `a name is longer than ${MAX_NAME_BYTES} bytes`);
    const symbol = this.symbols.intern(start, end);
    if (symbol === MAX_NAMES) this.fail(start, `the file has more than ${MAX_NAMES} different names`);
    return symbol;
  }

  /** The byte tables accept every character beyond ASCII, so each distinct name is also checked once as text. */
  protected internName(start: number, end: number): number {
    const symbol = this.intern(start, end);
    if (this.isCheckedName[symbol] === 1) return symbol;
    const name = this.symbols.texts[symbol]!;
    if (!isXmlName(name)) this.fail(start, `"${name}" holds a character that is not allowed in a name`);
    this.isCheckedName[symbol] = 1;
    return symbol;
  }

  protected skipText(at: number): number {
    const { bytes, words } = this;
    const { length } = bytes;
    // Most text is the indentation between tags, so spaces are skipped four at a time.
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

  /** Checks a byte that is not plain text. It may start a reference or a character that XML allows. */
  private checkSpecial(at: number): void {
    const { bytes } = this;
    if (bytes[at] === NONCHARACTER_LEAD) {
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

  protected skipPast(at: number, terminator: string): number {
    const { bytes } = this;
    for (; at < bytes.length; at++) {
      if (hasAscii(bytes, at, terminator)) return at + terminator.length;
      if (bytes[at] === NONCHARACTER_LEAD || (bytes[at]! < 32 && SPACE[bytes[at]!] !== 1)) this.checkSpecial(at);
    }
    return this.failAsCutOff();
  }

  protected skipAttributeValue(start: number): number {
    const { bytes } = this;
    const quote = bytes[start - 1];
    if (quote !== 34 && quote !== 39) this.fail(start - 1, 'an attribute value must be in quotes');
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === quote) return at;
      if (PLAIN_TEXT[byte] !== 1 && byte !== BRACKET) this.checkSpecial(at);
    }
    return this.failAsCutOff();
  }
}
