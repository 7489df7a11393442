// The TAR container: ustar, with GNU long names and pax headers. Untouched entries keep their blocks as they are.
import { concatBytes, decodeIfUtf8, hasAscii } from '../../bytes';
import { refuse } from '../../errors';
import { MAX_MEMBER_NAME } from '../../limits';
import { checkLimits, type OutgoingEntry, type StoredEntry } from './archive-types';

export interface TarRecord {
  header: Uint8Array;
  /** All blocks of the entry: the headers that extend it, its own header and its content. */
  blocks: Uint8Array;
}

const BLOCK = 512;
const MOST_PADDING = 2 ** 26;
const [NAME, MODE, SIZE, TIME, CHECKSUM, TYPE, MAGIC, PREFIX] = [0, 100, 124, 136, 148, 156, 257, 345];
/** The types of header that only say more about the next one. */
const EXTENSIONS = ['L', 'K', 'x'];
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const padded = (size: number): number => Math.ceil(size / BLOCK) * BLOCK;

function textAt(bytes: Uint8Array, at: number, length: number): string {
  const field = bytes.subarray(at, at + length);
  const text = field.includes(0) ? field.subarray(0, field.indexOf(0)) : field;
  return decodeIfUtf8(text) ?? Array.from(text, (byte) => String.fromCharCode(byte)).join('');
}

function checksumOf(header: Uint8Array): number {
  return header.reduce((total, byte, at) => total + (at >= CHECKSUM && at < CHECKSUM + 8 ? 32 : byte), 0);
}

function isTarHeader(bytes: Uint8Array): boolean {
  return bytes.length >= BLOCK && parseInt(textAt(bytes, CHECKSUM, 8), 8) === checksumOf(bytes.subarray(0, BLOCK));
}

/** Also true if the first header is damaged or cut off. XML cannot contain the zero that ends the "ustar" signature. */
export function isTar(bytes: Uint8Array): boolean {
  return isTarHeader(bytes) || hasAscii(bytes, MAGIC, 'ustar\0') || hasAscii(bytes, MAGIC, 'ustar  \0');
}

const isBlank = (block: Uint8Array): boolean => block.every((byte) => byte === 0);

function sizeOf(header: Uint8Array): number {
  // GNU tar writes a size of 8 GiB or more in binary.
  if (header[SIZE] === 0x80) return header.subarray(SIZE + 1, TIME).reduce((size, byte) => size * 256 + byte, 0);
  return parseInt(textAt(header, SIZE, 12) || '0', 8);
}

/** Follows the headers of an archive that is still being unpacked, to refuse it before its content comes. */
export function tarWatcher(noTar: () => never): (chunk: Uint8Array, offset: number) => void {
  const header = new Uint8Array(BLOCK);
  let [next, members, end] = [0, 0, Infinity];
  return (chunk, offset) => {
    if (offset - end > MOST_PADDING)
      refuse(`the TAR archive is damaged at byte ${end}: no member follows, but more than 64 MiB of data`);
    while (next < offset + chunk.length) {
      header.set(chunk.subarray(Math.max(next - offset, 0), next + BLOCK - offset), Math.max(offset - next, 0));
      if (next + BLOCK > offset + chunk.length) return;
      if (next === 0 && !isTar(header)) noTar();
      // This block is either the end of the archive, or damage that `readTar` will report.
      if (!isTarHeader(header) || !(sizeOf(header) >= 0)) [end, next] = [next, Infinity];
      else {
        if (!EXTENSIONS.includes(textAt(header, TYPE, 1))) members++;
        checkLimits(members, (next += BLOCK + padded(sizeOf(header))));
      }
    }
  };
}

export function readTar(bytes: Uint8Array): StoredEntry<TarRecord>[] {
  const entries: StoredEntry<TarRecord>[] = [];
  const byName = new Map<string, StoredEntry<TarRecord>>();
  let [start, at, linkedBytes] = [0, 0, 0];
  let longName: string | undefined;
  function nearEntry(): string {
    const last = entries.at(-1);
    return last ? ` ${at > bytes.length ? 'in' : 'after'} "${last.name}"` : '';
  }
  for (;;) {
    const header = bytes.subarray(at, at + BLOCK);
    if (header.length < BLOCK) refuse(`the TAR archive is cut off${nearEntry()}`);
    // One blank block with more behind it is a wiped header, and stopping there would drop members.
    if (isBlank(bytes.subarray(at, at + 2 * BLOCK))) return entries;
    const size = sizeOf(header);
    if (!isTarHeader(header) || !(size >= 0)) refuse(`the TAR archive is damaged at byte ${at}${nearEntry()}`);
    const content = bytes.subarray(at + BLOCK, at + BLOCK + size);
    at += BLOCK + padded(size);

    const type = textAt(header, TYPE, 1);
    if (type === 'L') longName = textAt(content, 0, 4 * MAX_MEMBER_NAME);
    else if (type === 'x') longName = /(?:^|\n)\d+ path=(.*)\n/.exec(paxText(content))?.[1] ?? longName;
    else if (type !== 'K') {
      const prefix = hasAscii(header, MAGIC, 'ustar\0') ? textAt(header, PREFIX, 155) : '';
      const name = longName ?? (prefix && `${prefix}/`) + textAt(header, NAME, 100);
      if (name.length > MAX_MEMBER_NAME)
        refuse(`the name at byte ${start} is longer than ${MAX_MEMBER_NAME} characters`);
      // tar stores a file that has several names once, and links the other names to it.
      const linked = type === '1' ? byName.get(textAt(header, TYPE + 1, 100)) : undefined;
      const isFile = linked?.isFile ?? (['', '0', '7'].includes(type) && !name.endsWith('/'));
      const record = { header, blocks: bytes.subarray(start, at) };
      const entry = { name, isFile, bytes: linked?.bytes ?? content, record };
      entries.push(entry);
      byName.set(name, entry);
      checkLimits(entries.length, at + (linkedBytes += linked?.bytes.length ?? 0));
      [start, longName] = [at, undefined];
    }
  }
}

// Other records of a pax header may be binary, which must not spoil the path.
const paxText = (content: Uint8Array): string => new TextDecoder().decode(content.subarray(0, 1 << 24));

function blocksFor(name: string, type: string, content: Uint8Array, now: Date, oldHeader?: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(BLOCK + padded(content.length));
  const octal = (at: number, digits: number, value: number): void =>
    blocks.set(encode(value.toString(8).padStart(digits, '0')), at);
  for (const at of [MODE, MODE + 8, MODE + 16]) octal(at, 7, at === MODE ? 0o644 : 0);
  if (oldHeader) {
    // A rewritten entry keeps its mode, owner and group.
    blocks.set(oldHeader.subarray(MODE, SIZE), MODE);
    blocks.set(oldHeader.subarray(MAGIC + 8, MAGIC + 72), MAGIC + 8);
  }
  blocks.set(encode(name).subarray(0, 100), NAME);
  octal(SIZE, 11, content.length);
  octal(TIME, 11, Math.floor(now.getTime() / 1000));
  blocks.set(encode(type), TYPE);
  blocks.set(encode('ustar\u000000'), MAGIC);
  octal(CHECKSUM, 6, checksumOf(blocks.subarray(0, BLOCK)));
  blocks[CHECKSUM + 7] = 32;
  blocks.set(content, BLOCK);
  return blocks;
}

function paxPath(name: string): Uint8Array {
  const rest = encode(` path=${name}\n`).length;
  // The length counts its own digits.
  const length = rest + String(rest + String(rest).length).length;
  return encode(`${length} path=${name}\n`);
}

export function writeTar(entries: readonly OutgoingEntry<TarRecord>[], now: Date): Uint8Array {
  const blocks = entries.flatMap(({ name, record, bytes }) => {
    if (!bytes) return [record!.blocks];
    const file = blocksFor(name, '0', bytes, now, record?.header);
    return /^[ -~]{1,100}$/.test(name) ? [file] : [blocksFor('PaxHeader', 'x', paxPath(name), now), file];
  });
  return concatBytes([...blocks, new Uint8Array(2 * BLOCK)]);
}

/** A link holds no content of its own, so it cannot be copied once the file that it names has changed or gone. */
export function isHardLink(record: TarRecord): boolean {
  return textAt(record.header, TYPE, 1) === '1';
}
