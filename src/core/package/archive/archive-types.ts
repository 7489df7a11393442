import { refuse } from '../../errors';
import { MAX_BYTES, MAX_MEMBERS } from '../../limits';

export type ArchiveFormat = 'zip' | 'tar' | 'tgz';
export type FileFormat = 'vec' | ArchiveFormat;

export interface ArchiveEntry {
  /** The name as the archive spells it. It is never used as a path on disk. */
  name: string;
  /** False for folders and links, which are still kept on saving. */
  isFile: boolean;
  bytes: Uint8Array;
}

/** An entry as read, with what is needed to write it back unchanged. */
export interface StoredEntry<Record> extends ArchiveEntry {
  record: Record;
}

/** An entry to write: one that was read (`record`), a new one (`bytes`), or one read and given new content (both). */
export interface OutgoingEntry<Record> {
  name: string;
  record?: Record;
  bytes?: Uint8Array;
}

/** Receives unpacked bytes in order, as soon as they exist. The archive may still be refused afterwards. */
export type OnOutput = (bytes: Uint8Array) => void;

export function checkLimits(members: number, unpackedBytes: number): void {
  if (members > MAX_MEMBERS) refuse(`the archive has more than ${MAX_MEMBERS} members`);
  if (unpackedBytes > MAX_BYTES) refuse('the archive unpacks to more than 2 GiB');
}
