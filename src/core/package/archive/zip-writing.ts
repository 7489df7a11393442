import { deflateSync } from 'fflate';
import { concatBytes } from '../../bytes';
import { sum } from '../../lists';
import type { OutgoingEntry } from './archive-types';
import { crc32 } from './crc32';
import {
  CENTRAL,
  DEFLATED,
  END,
  HAS_DESCRIPTOR,
  LOCAL,
  NTFS_TIMES_EXTRA,
  UNIX_TIMES_EXTRA,
  UTF8_NAME,
  ZIP64_EXTRA,
  type ZipRecord,
} from './zip-record';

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
  // ZIP64 is not needed, because within VecLoom's limits every size fits the plain fields.
  const written = [...extras].filter(([id]) => id !== ZIP64_EXTRA);
  return concatBytes(written.flatMap(([id, data]) => [Uint8Array.from(u16(id, data.length)), data]));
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
