// The ZIP container. fflate does the compression; its own container code checks no checksum, knows no DOS code page,
// and cannot carry an entry over with its name bytes, dates and attributes.
import { deflateSync } from 'fflate';
import { concatBytes, decodeIfUtf8 } from '../bytes';
import { refuse } from '../errors';
import { sum } from '../lists';
import { checkLimits, type OutgoingEntry, type StoredEntry } from './archive-types';
import { crc32 } from './crc32';
import { inflateTo } from './inflate';

export interface ZipRecord {
  madeBy: number;
  flags: number;
  method: number;
  dosTime: number;
  crc: number;
  size: number;
  internalAttributes: number;
  externalAttributes: number;
  name: Uint8Array;
  extras: Map<number, Uint8Array>;
  localExtras: Map<number, Uint8Array>;
  comment: Uint8Array;
  packed: Uint8Array;
}

const [LOCAL, CENTRAL, END, END64, LOCATOR64] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50];
const [ENCRYPTED, HAS_DESCRIPTOR, UTF8_NAME] = [1, 8, 0x800];
const [STORED, DEFLATED] = [0, 8];
const [ZIP64_EXTRA, UNICODE_NAME_EXTRA, NTFS_TIMES_EXTRA, UNIX_TIMES_EXTRA] = [1, 0x7075, 0x0a, 0x5455];
// What Windows' own ZIP folders use in western Europe. It has the umlauts where the specified code page 437 does.
const CODE_PAGE_850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const damaged = (place = 'its list of members points beyond its end'): never =>
  refuse(`the ZIP archive is cut off or damaged: ${place}`);

function readExtras(bytes: Uint8Array): Map<number, Uint8Array> {
  const view = viewOf(bytes);
  const extras = new Map<number, Uint8Array>();
  for (let at = 0; at + 4 <= bytes.length; at += 4 + view.getUint16(at + 2, true)) {
    extras.set(view.getUint16(at, true), bytes.subarray(at + 4, at + 4 + view.getUint16(at + 2, true)));
  }
  return extras;
}

function nameOf({ name, extras }: ZipRecord): string {
  const unicode = extras.get(UNICODE_NAME_EXTRA);
  const isCurrent = unicode && unicode.length > 5 && viewOf(unicode).getUint32(1, true) === crc32(name);
  // macOS writes UTF-8 without setting the flag for it.
  return (
    decodeIfUtf8(isCurrent ? unicode.subarray(5) : name) ??
    Array.from(name, (byte) => CODE_PAGE_850[byte - 128] ?? String.fromCharCode(byte)).join('')
  );
}

function readDirectory(bytes: Uint8Array): { records: ZipRecord[]; comment: Uint8Array } {
  const view = viewOf(bytes);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  const slice = (at: number, length: number): Uint8Array =>
    at + length <= bytes.length ? bytes.subarray(at, at + length) : damaged();

  let end = bytes.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && u32(end) !== END) end--;
  if (end < earliest) damaged(`it ends at byte ${bytes.length} without its list of members`);
  if (u16(end + 4) > 0 && u16(end + 4) < 0xffff && u32(0) !== LOCAL)
    refuse('the ZIP archive is one part of several; pack it again as one file');
  let [count, at] = [u16(end + 10), u32(end + 16)];
  if (end >= 20 && u32(end - 20) === LOCATOR64 && u32(u64(end - 12)) === END64) {
    [count, at] = [u64(u64(end - 12) + 32), u64(u64(end - 12) + 48)];
  }
  checkLimits(count, 0);

  const records = Array.from({ length: count }, (): ZipRecord => {
    const start = at;
    if (u32(start) !== CENTRAL) damaged(`its list of members breaks off at byte ${start}`);
    at += 46;
    const take = (length: number): Uint8Array => slice((at += length) - length, length);
    const name = take(u16(start + 28));
    const extras = readExtras(take(u16(start + 30)));
    const comment = take(u16(start + 32));
    let wide = 0;
    const [size, packedSize, local] = [24, 20, 42].map((field) => {
      if (u32(start + field) !== 0xffffffff) return u32(start + field);
      return Number(
        viewOf(extras.get(ZIP64_EXTRA) ?? damaged(`a size is missing at byte ${start}`)).getBigUint64(8 * wide++, true),
      );
    }) as [number, number, number];
    if (u32(local) !== LOCAL) damaged(`there is no member at byte ${local}`);
    const localExtra = local + 30 + u16(local + 26);
    return {
      madeBy: u16(start + 4),
      flags: u16(start + 8),
      method: u16(start + 10),
      dosTime: u32(start + 12),
      crc: u32(start + 16),
      size,
      internalAttributes: u16(start + 36),
      externalAttributes: u32(start + 38),
      name,
      extras,
      localExtras: readExtras(slice(localExtra, u16(local + 28))),
      comment,
      packed: slice(localExtra + u16(local + 28), packedSize),
    };
  });
  if (count === 0 ? u32(0) === LOCAL : u32(at) === CENTRAL)
    damaged(`it has more members than the ${count} that it counts`);
  // Members that share their data would let a small file cost any time.
  if (sum(records.map(({ packed }) => packed.length)) > bytes.length) damaged('its members overlap');
  return { records, comment: slice(end + 22, u16(end + 20)) };
}

function unpack(record: ZipRecord, name: string): Uint8Array {
  if (record.flags & ENCRYPTED) refuse(`"${name}" is encrypted; unpack the archive with its password first`);
  if (record.method !== STORED && record.method !== DEFLATED) {
    refuse(`"${name}" is compressed by ZIP method ${record.method}; pack it again with the usual Deflate`);
  }
  let bytes = record.packed;
  try {
    if (record.method === DEFLATED) bytes = inflateTo(record.size, record.packed);
  } catch {
    refuse(`"${name}" is damaged and cannot be unpacked to the ${record.size} bytes that it states`);
  }
  if (bytes.length !== record.size || crc32(bytes) !== record.crc) refuse(`"${name}" fails its checksum`);
  return bytes;
}

export function readZip(bytes: Uint8Array): { entries: StoredEntry<ZipRecord>[]; comment: Uint8Array } {
  try {
    const { records, comment } = readDirectory(bytes);
    checkLimits(records.length, sum(records.map((record) => record.size)));
    const entries = records.map((record) => {
      const name = nameOf(record);
      let content: Uint8Array | undefined;
      return {
        name,
        isFile: !/[/\\]$/.test(name),
        record,
        // Saving copies most entries still packed.
        get bytes() {
          return (content ??= unpack(record, name));
        },
      };
    });
    return { entries, comment };
  } catch (error) {
    if (error instanceof RangeError) damaged();
    throw error;
  }
}

function recordFor({ name, record, bytes }: OutgoingEntry<ZipRecord>, now: Date): ZipRecord {
  if (!bytes) return record!;
  const base = record ?? {
    madeBy: 0x314,
    flags: UTF8_NAME,
    internalAttributes: 0,
    externalAttributes: 0o100644 * 0x10000,
    name: new TextEncoder().encode(name),
    extras: new Map(),
    localExtras: new Map(),
    comment: new Uint8Array(),
  };
  const undated = (extras: Map<number, Uint8Array>): Map<number, Uint8Array> =>
    new Map([...extras].filter(([id]) => id !== NTFS_TIMES_EXTRA && id !== UNIX_TIMES_EXTRA));
  const day = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  return {
    ...base,
    extras: undated(base.extras),
    localExtras: undated(base.localExtras),
    flags: base.flags & UTF8_NAME,
    method: DEFLATED,
    dosTime: day * 0x10000 + ((now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1)),
    crc: crc32(bytes),
    size: bytes.length,
    packed: deflateSync(bytes),
  };
}

const u16 = (...values: number[]): number[] => values.flatMap((value) => [value & 255, (value >>> 8) & 255]);
const u32 = (...values: number[]): number[] => values.flatMap((value) => u16(value, value >>> 16));

function writeExtras(extras: Map<number, Uint8Array>): Uint8Array {
  // Within our limits every size fits the plain fields.
  const kept = [...extras].filter(([id]) => id !== ZIP64_EXTRA);
  return concatBytes(kept.flatMap(([id, data]) => [Uint8Array.from(u16(id, data.length)), data]));
}

export function writeZip(entries: readonly OutgoingEntry<ZipRecord>[], now: Date, comment?: Uint8Array): Uint8Array {
  const body: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const record = recordFor(entry, now);
    const { name, packed } = record;
    const [extra, localExtra] = [writeExtras(record.extras), writeExtras(record.localExtras)];
    const shared = [
      ...u16(20, record.flags & ~HAS_DESCRIPTOR, record.method),
      ...u32(record.dosTime, record.crc, packed.length, record.size),
      ...u16(name.length),
    ];
    const central = [
      ...u32(CENTRAL),
      ...u16(record.madeBy),
      ...shared,
      ...u16(extra.length, record.comment.length, 0, record.internalAttributes),
      ...u32(record.externalAttributes, offset),
    ];
    directory.push(Uint8Array.from(central), name, extra, record.comment);
    body.push(Uint8Array.from([...u32(LOCAL), ...shared, ...u16(localExtra.length)]), name, localExtra, packed);
    offset += 30 + name.length + localExtra.length + packed.length;
  }
  const end = [
    ...u32(END),
    ...u16(0, 0, entries.length, entries.length),
    ...u32(sum(directory.map((chunk) => chunk.length)), offset),
    ...u16(comment?.length ?? 0),
  ];
  return concatBytes([...body, ...directory, Uint8Array.from(end), comment ?? new Uint8Array()]);
}
