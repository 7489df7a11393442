// All that the renderer knows of the world outside it.
import type { FileFormat } from '../core/package/archive/archive-types';
import type { ArchiveListing } from '../core/package/archive/unpack-stream';
import type { Snapshot } from '../core/package/snapshot';
import type { JournalEntry, LostWork } from './journal';
import type { MenuData } from './menu';

/** A file that the user chose. The token stands for its path, so that the renderer cannot name any other file. */
export interface ChosenFile {
  token: string;
  name: string;
}

/** Bytes that the host stores under an id, so that they cross between host and renderer only once, in chunks. */
export interface StoredBytes {
  id: string;
  size: number;
}

export interface OpenedFile extends StoredBytes {
  name: string;
  /** Absent where the file cannot be saved in place. */
  token?: string;
  /** The file's size and time, which change whenever anybody writes to it. */
  stamp?: string;
}

/**
 * An archive is first read, then its unpacked bytes follow in chunks, and its listing comes last. A lone file gives only
 * a listing with the format `vec`.
 */
export type UnpackUpdate =
  { fractionRead: number } | { chunk: Uint8Array; estimatedSize: number } | { listing: ArchiveListing };

export interface RecoveredWork {
  entry: JournalEntry;
  bases: StoredBytes[];
  /** The last write to the journal was cut short, so `entry` is the state before that write. */
  isTorn?: boolean;
  /** The file that the work belongs to, as it is now. Absent where the work had no file, or the file is gone. */
  file?: { token: string; stamp?: string };
}

export interface RecentFile extends ChosenFile {
  folder: string;
}

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface WindowState {
  title: string;
  isDirty: boolean;
  /** The ids of the actions that cannot run at present. */
  disabled: string[];
}

export type HostEvent = { kind: 'action'; action: string } | { kind: 'open'; token: string } | { kind: 'close' };

/** Which endings the save dialog lists. `any` is for exports, which are not added to the recent files. */
export type SaveKind = 'vec' | 'package' | 'any';

/** In millimetres. */
export interface PaperSize {
  width: number;
  height: number;
}

/** A method that asks the user returns `undefined`, or no files, if the user cancels. */
export interface Host {
  /** Whether the host shows the menu. If not, the page draws its own. */
  readonly hasMenu: boolean;
  chooseAndOpen(): Promise<OpenedFile | undefined>;
  open(token: string): Promise<OpenedFile>;
  openDropped(file: File): Promise<OpenedFile>;
  openSample(): Promise<OpenedFile>;
  recentFiles(): Promise<RecentFile[]>;
  chooseTarget(suggestedName: string, kind: SaveKind): Promise<ChosenFile | undefined>;
  /** Writes stored bytes as they are. A failure leaves the old file whole. */
  write(token: string, stored: StoredBytes): Promise<void>;
  /**
   * Returns the file's new stamp, which is empty for a download. If the file's stamp is not the `expected` one, nothing is
   * written or returned. A failure leaves the old file whole.
   */
  save(token: string, snapshot: Snapshot, format: FileFormat, expected?: string): Promise<string | undefined>;
  /** Asks for files of any kind, and reads them whole. */
  chooseMembers(many: boolean): Promise<NamedBytes[]>;
  /** Asks for a harness file that is only read, to compare with. */
  chooseOther(): Promise<OpenedFile | undefined>;
  /** Asks for parts libraries. A file always gets the same token. */
  chooseLibraries(): Promise<RecentFile[]>;
  /** Also lists those whose file is gone. */
  rememberedLibraries(): Promise<RecentFile[]>;
  openLibrary(token: string): Promise<OpenedFile>;
  /** Replaces the list of remembered libraries. */
  rememberLibraries(tokens: string[]): Promise<void>;
  chooseWireList(): Promise<OpenedFile | undefined>;
  /** Reads one chunk of an opened file. Chunks must be read in order, and the host stores them for saving. */
  read(id: string, start: number, end: number): Promise<Uint8Array>;
  /**
   * Unpacks an opened file in a worker thread. Call it again for each update, until the listing comes; `release` cancels.
   * Messages about a bad archive start with `name`.
   */
  unpack(id: string, name?: string): Promise<UnpackUpdate>;
  /** Gives the host one chunk of new bytes to store. Chunks must be given in order. */
  store(stored: StoredBytes, start: number, chunk: Uint8Array): Promise<void>;
  /** Frees stored bytes. */
  release(ids: string[]): Promise<void>;
  /** Replaces this window's journal. `token` is the file that the work belongs to. */
  keepJournal(entry: JournalEntry, token?: string): Promise<void>;
  /** Without `id`, drops this window's own journal. */
  dropJournal(id?: string): Promise<void>;
  /** Lists the journals that belong to no running window. */
  lostWork(): Promise<LostWork[]>;
  recover(id: string): Promise<RecoveredWork>;
  /**
   * Prints the page as its print styles show it, and resolves when the system's print dialog has closed. With `paper`,
   * the dialog proposes that size and no margins; otherwise the printer's own paper, in landscape.
   */
  print(paper?: PaperSize): Promise<void>;
  /** For Paste in a menu, which unlike the key brings no paste event. */
  clipboardText(): Promise<string>;
  /** Choosing an item sends an `action` event. */
  setMenu(menus: MenuData[]): Promise<void>;
  setState(state: WindowState): Promise<void>;
  /** The renderer calls this after a `close` event, once the user has saved or discarded the work. */
  closeWindow(): Promise<void>;
  /** Events that came before the listener, such as a file argument, are delivered at once. */
  listen(listener: (event: HostEvent) => void): void;
}

export const FILE_ENDINGS = {
  vec: ['vec', 'xml'],
  kbl: ['kbl'],
  package: ['zip', 'tar', 'tgz', 'gz'],
  /** Other tools' ZIP archives, which hold KBL or VEC among their own files. */
  container: ['hcv', 'aasx'],
};
/** Opening such a file imports it. An `.xls` is among them so that the user hears how to convert it. */
export const WIRE_LIST_ENDINGS = ['csv', 'tsv', 'xlsx', 'xlsm', 'xls'];
export const isWireListName = (name: string): boolean =>
  WIRE_LIST_ENDINGS.some((ending) => name.toLowerCase().endsWith(`.${ending}`));
export const MAX_RECENT = 10;
/** A chunk is copied several times as it crosses. From 1 MB on, Chromium takes fresh memory for each copy, which is slow. */
export const CHUNK_BYTES = 1 << 19;
