// The two heavy steps between a file's bytes and its members. Both take and give plain data, for use in a worker.
import { gzipSync } from 'fflate';
import { hasAscii } from '../../bytes';
import { refuse } from '../../errors';
import { checkFileSize } from '../../limits';
import type { ArchiveEntry, ArchiveFormat, FileFormat, OnOutput, OutgoingEntry, StoredEntry } from './archive-types';
import { gunzip } from './gzip';
import { isHardLink, isTar, readTar, tarWatcher, writeTar } from './tar';
import { readZip, writeZip } from './zip';

export interface Unpacked {
  name: string;
  format: FileFormat;
  /** The file as it is on disk. Empty for an archive in the window, where only the host has these bytes. */
  bytes: Uint8Array;
  entries: ArchiveEntry[];
}

export interface PackEntry {
  name: string;
  /** The entry's index in the original archive. */
  origin?: number;
  /** Absent where the original's content stays. */
  bytes?: Uint8Array;
}

export type PackRequest =
  { format: 'vec'; bytes: Uint8Array } | { format: ArchiveFormat; original?: Uint8Array; entries: PackEntry[] };

const OTHER_ARCHIVES = {
  '7-Zip': '7z\xbc\xaf',
  RAR: 'Rar!',
  bzip2: 'BZh',
  xz: '\xfd7zXZ',
  Zstandard: '\x28\xb5\x2f\xfd',
};

/** So many bytes from the start of a file are enough for `formatOf`. */
export const FORMAT_BYTES = 512;

/** The format of a file by its content. Refuses the kinds of archive that are not supported. */
export function formatOf(bytes: Uint8Array): FileFormat {
  if (hasAscii(bytes, 0, 'PK')) return 'zip';
  if (hasAscii(bytes, 0, '\x1f\x8b')) return 'tgz';
  if (isTar(bytes)) return 'tar';
  const other = Object.entries(OTHER_ARCHIVES).find(([, signature]) => hasAscii(bytes, 0, signature))?.[0];
  return other ? refuse(`${other} archives are no VEC packages; pack the files as ZIP or TAR`) : 'vec';
}

/** The format that a file's name asks for. */
export function formatByName(name: string): FileFormat | undefined {
  const ending = /\.(vec|xml|zip|tar|tgz|tar\.gz)$/i.exec(name)?.[1]?.toLowerCase();
  return ending === 'tar.gz' ? 'tgz' : ending === 'xml' ? 'vec' : (ending as FileFormat | undefined);
}

/** `onOutput` receives the whole TAR archive, without its compression. */
export function tarEntries(bytes: Uint8Array, format: FileFormat, onOutput?: OnOutput): ReturnType<typeof readTar> {
  if (format === 'tar') {
    const entries = readTar(bytes);
    onOutput?.(bytes);
    return entries;
  }
  const noTar = (): never => refuse('the gzip file holds no TAR archive; unpack it first');
  const tar = gunzip(bytes, tarWatcher(noTar), undefined, onOutput);
  return isTar(tar) ? readTar(tar) : noTar();
}

function entriesOf(bytes: Uint8Array, format: FileFormat): StoredEntry<unknown>[] {
  if (format === 'vec') return [];
  return format === 'zip' ? readZip(bytes).entries : tarEntries(bytes, format);
}

/** A file that is known to be no archive. */
export const loneFile = (name: string, bytes: Uint8Array): Unpacked => ({ name, format: 'vec', bytes, entries: [] });

/** Tells the format by the content, not by the name. */
export function unpack(name: string, bytes: Uint8Array): Unpacked {
  checkFileSize(bytes.length);
  const format = formatOf(bytes);
  const entries = entriesOf(bytes, format).map(({ name, isFile, bytes }) => ({ name, isFile, bytes }));
  return { name, format, bytes, entries };
}

export function pack(request: PackRequest, now = new Date()): Uint8Array {
  if (request.format === 'vec') return request.bytes;
  const { format, original = new Uint8Array(), entries } = request;
  const from = formatOf(original);
  const zip = from === 'zip' ? readZip(original) : undefined;
  const tar = from === 'tar' || from === 'tgz' ? tarEntries(original, from) : undefined;
  const stored: StoredEntry<unknown>[] = zip?.entries ?? tar ?? [];
  const isUntouched =
    entries.length === stored.length && entries.every((entry, i) => entry.origin === i && !entry.bytes);
  if (from === format && isUntouched) return original;

  // An entry is copied as it is within one kind of container; across kinds, only files are carried.
  const outgoing = <R>(sameKind: StoredEntry<R>[] | undefined, mustRewrite?: (record: R) => boolean) =>
    entries.flatMap(({ name, origin = -1, bytes }): OutgoingEntry<R>[] => {
      const record = sameKind?.[origin]?.record;
      if (bytes || (record && !mustRewrite?.(record))) return [{ name, record, bytes }];
      return stored[origin]!.isFile ? [{ name, record, bytes: stored[origin]!.bytes }] : [];
    });
  if (format === 'zip') return writeZip(outgoing(zip?.entries), now, zip?.comment);
  const packed = writeTar(outgoing(tar, isHardLink), now);
  return format === 'tgz' ? gzipSync(packed, { mtime: now }) : packed;
}
