import { concatBytes, firstNonUtf8, hasAscii, utf8LengthAt } from '../bytes';
import { refuse } from '../errors';
import { lineAt, lineAndColumnAt } from './characters';
import type { Codec } from './codec';

export interface XmlSource {
  /** The bytes that are scanned. They are the file's own, except that UTF-16 is converted to UTF-8. */
  bytes: Uint8Array;
  codec: Codec;
  /** Converts such bytes back to the file's encoding, for saving. */
  toFileBytes(bytes: Uint8Array): Uint8Array;
  /** A message for the user. It is set only if the encoding had to be guessed. */
  notice?: string;
}

const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();
export const UTF8: Codec = {
  decode: (bytes) => utf8Decoder.decode(bytes),
  encode: (text) => utf8Encoder.encode(text),
  canWrite: () => true,
};

// Node 20's TextDecoder reads Windows-1252 as ISO-8859-1, so the 32 characters that differ are listed here.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const WINDOWS_1252 = [...EVERY_BYTE].map((byte) => WINDOWS_1252_FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte));

function singleByteCodec(characters: readonly string[], highestWritten = 0xffff): Codec {
  // A byte that the code page leaves undefined gets a private character, so that it is written back as it was.
  const table = characters.map((c, byte) => (c === '\ufffd' ? String.fromCharCode(0xf700 + byte) : c));
  const byteOf = new Map(table.map((character, byte) => [character, byte]));
  return {
    decode(bytes) {
      let text = '';
      for (const byte of bytes) text += table[byte]!;
      return text;
    },
    encode: (text) => Uint8Array.from(text, (character) => byteOf.get(character)!),
    canWrite: (character) => byteOf.has(character) && character.charCodeAt(0) <= highestWritten,
  };
}

/** For the East Asian code pages. None of their bytes can be mistaken for markup, so they are scanned unconverted. */
function doubleByteCodec(decoder: InstanceType<typeof TextDecoder>): Codec {
  const bytesOf = new Map<string, number[]>();
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    if (code < 0x100 || code >= 0x8000) bytesOf.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  bytesOf.delete('\ufffd');
  const encodeOne = (c: string): number[] => bytesOf.get(c) ?? [...utf8Encoder.encode(`&#${c.codePointAt(0)};`)];
  return {
    decode: (bytes) => decoder.decode(bytes),
    encode: (text) => Uint8Array.from([...text].flatMap(encodeOne)),
    canWrite: (character) => bytesOf.has(character),
  };
}

const unsupported = (label: string): never =>
  refuse(`the encoding "${label}" is not supported; save the file as UTF-8`);

/** The codec for the encoding that an XML declaration names. Returns nothing for UTF-8. */
function declaredCodec(label: string): Codec | undefined {
  // A declaration that was readable as ASCII is not in UTF-16, whatever it says.
  if (/^(utf-?(8|16.*)|unicode)$/i.test(label)) return undefined;
  if (/^(windows-?|cp)1252$/i.test(label)) return singleByteCodec(WINDOWS_1252);
  // Windows programs put Windows-1252 characters into files that they label as ISO-8859-1.
  if (/^(iso[-_]?8859[-_]?1|latin-?1)$/i.test(label)) return singleByteCodec(WINDOWS_1252, 0xff);
  if (/^(us-)?ascii$/i.test(label)) return { ...UTF8, canWrite: (character) => character < '\x80' };
  try {
    const decoder = new TextDecoder(label);
    if (/^(iso-8859-|windows-|koi8)/.test(decoder.encoding))
      return singleByteCodec(decoder.decode(EVERY_BYTE).split(''));
    if (/^(shift_jis|euc-|gbk|big5)/.test(decoder.encoding)) return doubleByteCodec(decoder);
  } catch {
    // An unknown encoding is refused below.
  }
  return unsupported(label);
}

/** Without a byte-order mark, UTF-16 is known by its first character, which in XML is "<". */
function utf16Order(
  bytes: Uint8Array,
  mayStart = (byte?: number): boolean => byte === 0x3c,
): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (mayStart(first) && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && mayStart(second))) return 'utf-16be';
  return undefined;
}

/** Converts in chunks, because a large file would make a longer string than V8 can hold. */
function utf16AsUtf8(file: Uint8Array, order: 'utf-16le' | 'utf-16be', fatal: boolean): Uint8Array {
  const decoder = new TextDecoder(order, { fatal, ignoreBOM: true });
  const chunks: Uint8Array[] = [];
  for (let at = 0, end; at < file.length; at = end) {
    end = at + (1 << 20);
    chunks.push(UTF8.encode(decoder.decode(file.subarray(at, end), { stream: end < file.length })));
  }
  return concatBytes(chunks);
}

function readUtf16(file: Uint8Array, order: 'utf-16le' | 'utf-16be'): XmlSource {
  let utf8: Uint8Array;
  try {
    utf8 = utf16AsUtf8(file, order, true);
  } catch {
    const lenient = utf16AsUtf8(file, order, false);
    const at = lenient.findIndex((byte, i) => byte === 0xef && hasAscii(lenient, i, '\xef\xbf\xbd'));
    refuse(
      `${lineAndColumnAt(lenient, at)}: the file starts as UTF-16, but is cut off or holds bytes that are not UTF-16`,
    );
  }
  const toFileBytes = (bytes: Uint8Array): Uint8Array => {
    const units = UTF8.decode(bytes);
    const view = new DataView(new ArrayBuffer(units.length * 2));
    for (let i = 0; i < units.length; i++) view.setUint16(i * 2, units.charCodeAt(i), order === 'utf-16le');
    return new Uint8Array(view.buffer);
  };
  return { bytes: utf8, codec: UTF8, toFileBytes };
}

export function hasUtf8Bom(bytes: Uint8Array): boolean {
  return hasAscii(bytes, 0, '\xef\xbb\xbf');
}

/** The first characters of a UTF-8 or UTF-16 file. In other encodings they are still enough to recognise the format. */
export function peekText(file: Uint8Array, length = 4096): string {
  return new TextDecoder(utf16Order(file) ?? 'utf-8').decode(file.subarray(0, length));
}

/** The root element's name without its prefix. Returns nothing if the file does not start like XML. */
export function peekRootName(file: Uint8Array): string | undefined {
  const start = peekText(file, 1 << 16).replace(/\s+|<!--[^]*?-->|<\?[^]*?\?>/gy, '');
  return /^<(?:[^\s:>]+:)?([^\s/>]+)/.exec(start)?.[1];
}

function startsAndEndsAsXml(file: Uint8Array): boolean {
  const first = file.subarray(hasUtf8Bom(file) ? 3 : 0).find((byte) => byte > 32);
  return first === 60 && file.findLast((byte) => byte > 32) === 62;
}

function hasMultiByteUtf8(file: Uint8Array): boolean {
  for (let at = 0; at < file.length; at++) if (file[at]! > 0xc1 && utf8LengthAt(file, at) > 0) return true;
  return false;
}

function refuseBrokenUtf8(file: Uint8Array, firstInvalid: number): void {
  if (hasMultiByteUtf8(file))
    refuse(`${lineAndColumnAt(file, firstInvalid)}: the file is UTF-8, but holds bytes that are not`);
}

const UTF32_STARTS = ['\xff\xfe\0\0', '\0\0\xfe\xff', '<\0\0\0', '\0\0\0<'];

/** A byte-order mark wins over the declaration, which editors do not update when they re-encode a file. */
export function readSource(file: Uint8Array): XmlSource {
  if (UTF32_STARTS.some((start) => hasAscii(file, 0, start))) unsupported('UTF-32');
  const order = utf16Order(file);
  if (order) return readUtf16(file, order);

  const source = { bytes: file, toFileBytes: (bytes: Uint8Array) => bytes };
  const label = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)/.exec(peekText(file, 256))?.[1];
  const codec = (label && !hasUtf8Bom(file) ? declaredCodec(label) : undefined) ?? UTF8;
  const firstInvalid = codec.decode === UTF8.decode ? firstNonUtf8(file) : -1;
  // A file that is cut off, or is not XML, is left to the scanner, which reports the true cause.
  if (firstInvalid < 0 || !startsAndEndsAsXml(file)) return { ...source, codec };

  refuseBrokenUtf8(file, firstInvalid);
  return {
    ...source,
    // New text is written as ASCII, which is right in both the declared and the guessed encoding.
    codec: singleByteCodec(WINDOWS_1252, 0x7f),
    notice: `Line ${lineAt(file, firstInvalid)} is not UTF-8, and the file declares no other encoding. It was read as Windows-1252.`,
  };
}

/** Decodes a text file that declares no encoding: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252. */
export function decodeTextFile(file: Uint8Array): { text: string; notice?: string } {
  if (UTF32_STARTS.some((start) => hasAscii(file, 0, start))) unsupported('UTF-32');
  const order = utf16Order(file, (byte) => !!byte);
  const bytes = order ? readUtf16(file, order).bytes : file;
  const firstInvalid = firstNonUtf8(bytes);
  if (firstInvalid < 0) return { text: UTF8.decode(bytes.subarray(hasUtf8Bom(bytes) ? 3 : 0)) };
  refuseBrokenUtf8(file, firstInvalid);
  return {
    text: singleByteCodec(WINDOWS_1252).decode(file),
    notice: `Line ${lineAt(file, firstInvalid)} is not UTF-8. The file was read as Windows-1252.`,
  };
}
