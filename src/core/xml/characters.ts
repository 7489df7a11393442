import { refuse } from '../errors';
import type { Codec } from './codec';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Matches comments, CDATA sections and processing instructions, which may appear between text and elements. */
export const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>/g;
const MARKUP_OR_REFERENCE = new RegExp(`${MARKUP.source}|&[^;]+;`, 'g');

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** What `&name;` stands for, if XML defines it without a DTD. */
export function resolveReference(name: string): string | undefined {
  if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return undefined;
  const code = name[1] === 'x' ? parseInt(name.slice(2), 16) : Number(name.slice(1));
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** The text that raw XML content stands for, trimmed. */
export function decodeText(raw: string): string {
  return decodePaddedText(raw).trim();
}

/** Resolves references and CDATA sections, and drops comments. White space around the text stays. */
export function decodePaddedText(raw: string): string {
  if (!/[<&\r]/.test(raw)) return raw;
  return raw.replace(/\r\n?/g, '\n').replace(MARKUP_OR_REFERENCE, (token) => {
    if (token.startsWith('&')) return resolveReference(token.slice(1, -1)) ?? token;
    return token.startsWith('<![') ? token.slice(9, -3) : '';
  });
}

export function escapeText(value: string, codec: Codec): string {
  if (/^[ -%'-;=?-~]*$/.test(value)) return value;
  let raw = '';
  for (const character of value) {
    const code = character.codePointAt(0)!;
    if (!isXmlCharacter(code)) refuse(`XML cannot hold the character U+${code.toString(16).padStart(4, '0')}`);
    if (character === '&') raw += '&amp;';
    else if (character === '<') raw += '&lt;';
    else if (character === '>') raw += '&gt;';
    else raw += code < 0x20 || !codec.canWrite(character) ? `&#${code};` : character;
  }
  return raw;
}

function countLineBreaks(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (bytes[i] === 10 || (bytes[i] === 13 && bytes[i + 1] !== 10)) count++;
  return count;
}

export function lineAt(bytes: Uint8Array, offset: number): number {
  return 1 + countLineBreaks(bytes, 0, offset);
}

/** Gives "line 7" for a message. On a long line it adds the column, since some files have no line breaks. */
export function lineAndColumnAt(bytes: Uint8Array, offset: number): string {
  let [at, column] = [Math.min(offset, bytes.length), 1];
  while (at-- > 0 && bytes[at] !== 10 && bytes[at] !== 13) if ((bytes[at]! & 0xc0) !== 0x80) column++;
  return `line ${lineAt(bytes, offset)}${column > 200 ? `, column ${column}` : ''}`;
}

/** A faster `lineAt` for many offsets. It remembers the line on which each kilobyte starts. */
export function lineFinder(bytes: Uint8Array): (offset: number) => number {
  const lines = [1];
  return (offset) => {
    const block = offset >> 10;
    for (let i = lines.length; i <= block; i++)
      lines.push(lines[i - 1]! + countLineBreaks(bytes, (i - 1) << 10, i << 10));
    return lines[block]! + countLineBreaks(bytes, block << 10, offset);
  };
}
