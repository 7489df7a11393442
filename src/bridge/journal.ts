// What both hosts store of unsaved work. It is a stored format: see docs/storage.md.
import type { FileFormat } from '../core/package/archive/archive-types';
import type { Snapshot } from '../core/package/snapshot';

export const JOURNAL_VERSION = 1;

export interface FileInfo {
  name: string;
  format: FileFormat;
  isKbl?: boolean;
  /** The file's stamp when it was opened or last saved. */
  stamp?: string;
}

export interface JournalEntry {
  version: typeof JOURNAL_VERSION;
  /** In milliseconds since 1970. */
  time: number;
  file: FileInfo;
  /** Whether Save would have written to a file without asking for a name. */
  hasPlace: boolean;
  lastEdit?: string;
  snapshot: Snapshot;
}

export interface LostWork {
  id: string;
  name: string;
  time: number;
  folder?: string;
  lastEdit?: string;
  /** Why the work cannot be restored. */
  fault?: string;
}

const OTHER_VERSION = 'it was kept by a newer version of VecLoom';

export function lostWorkOf(id: string, entry: JournalEntry): LostWork {
  if (entry.version !== JOURNAL_VERSION) return { id, name: 'Unsaved work', time: 0, fault: OTHER_VERSION };
  return { id, name: entry.file.name, time: entry.time, lastEdit: entry.lastEdit };
}
