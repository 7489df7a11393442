// The ZIP container. fflate does the compression; its own container code checks no checksum, knows no DOS code page,
// and cannot carry an entry over with its name bytes, dates and attributes.
import { decodeIfUtf8 } from '../../bytes';
import { refuse } from '../../errors';
import { sum } from '../../lists';
import { checkLimits, type OnOutput, type StoredEntry } from './archive-types';
import { crc32 } from './crc32';
import { inflateTo } from './inflate';
import {
  CENTRAL,
  DEFLATED,
  DESCRIPTOR,
  ENCRYPTED,
  END,
  END64,
  HAS_DESCRIPTOR,
  LOCAL,
  LOCATOR64,
  STORED,
  UNICODE_NAME_EXTRA,
  ZIP64_EXTRA,
  type ZipRecord,
} from './zip-record';

export { writeZip } from './zip-writing';
export type { ZipRecord };

// Windows' own ZIP folders use this code page in western Europe. Its umlauts are where the specified code page 437 has them.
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

/** Packers have written the two copies of a name in different code pages, and with different slashes. */
const plainName = (name: Uint8Array): string =>
  name.reduce((text, byte) => (byte > 127 ? text : text + (byte === 92 ? '/' : String.fromCharCode(byte))), '');

/** Whether the member's own header at `local`, or the checksum that a streaming packer puts after the data, says so. */
function isStatedEmpty(view: DataView, local: number, dataEnd: number): boolean {
  const u32 = (at: number): number => view.getUint32(at, true);
  if (!(u32(local + 6) & HAS_DESCRIPTOR)) return u32(local + 14) === 0;
  return u32(dataEnd) === DESCRIPTOR ? u32(dataEnd + 4) === 0 : [0, LOCAL, CENTRAL].includes(u32(dataEnd));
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
    const data = localExtra + u16(local + 28);
    // No checksum covers a name, and a wiped entry passes for an empty file. Comparing with the member's own header finds both.
    const isNamedAlike = plainName(name) === plainName(slice(local + 30, u16(local + 26)));
    if (!isNamedAlike || (size === 0 && !isStatedEmpty(view, local, data + packedSize)))
      damaged(`its list of members disagrees with the member at byte ${local}`);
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
      packed: slice(data, packedSize),
    };
  });
  if (count === 0 ? u32(0) === LOCAL : u32(at) === CENTRAL)
    damaged(`it has more members than the ${count} that it counts`);
  // Members that share their data would let a small file take any amount of time.
  if (sum(records.map(({ packed }) => packed.length)) > bytes.length) damaged('its members overlap');
  return { records, comment: slice(end + 22, u16(end + 20)) };
}

function unpack(record: ZipRecord, name: string, onOutput?: OnOutput): Uint8Array {
  if (record.flags & ENCRYPTED) refuse(`"${name}" is encrypted; unpack the archive with its password first`);
  if (record.method !== STORED && record.method !== DEFLATED) {
    refuse(`"${name}" is compressed by ZIP method ${record.method}; pack it again with the usual Deflate`);
  }
  let bytes = record.packed;
  try {
    if (record.method === DEFLATED) bytes = inflateTo(record.size, record.packed, onOutput);
    else onOutput?.(bytes);
  } catch {
    refuse(`"${name}" is damaged and cannot be unpacked to the ${record.size} bytes that it states`);
  }
  if (bytes.length !== record.size || crc32(bytes) !== record.crc) refuse(`"${name}" fails its checksum`);
  return bytes;
}

/** An entry is unpacked when its `bytes` are first read, and `onOutput` then receives them too. */
export function readZip(
  bytes: Uint8Array,
  onOutput?: OnOutput,
): { entries: StoredEntry<ZipRecord>[]; comment: Uint8Array } {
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
          return (content ??= unpack(record, name, onOutput));
        },
      };
    });
    return { entries, comment };
  } catch (error) {
    if (error instanceof RangeError) damaged();
    throw error;
  }
}
