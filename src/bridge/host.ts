// All that the renderer knows of the world outside it.
import type { FileFormat } from '../core/package/archive/archive-types';
import type { Listing } from '../core/package/archive/unpack-stream';
import type { Snapshot } from '../core/package/snapshot';
import type { JournalEntry, LostWork } from './journal';
import type { MenuData } from './menu';

/** A file that the user chose. The renderer never sees a path that it could change: the token stands for it. */
export interface Target {
  token: string;
  name: string;
}

/** Bytes that the host holds under an id, so that they cross to it or from it only once, and in pieces. */
export interface Held {
  id: string;
  size: number;
}

export interface Opened extends Held {
  name: string;
  /** Absent where it cannot be saved in place. */
  token?: string;
  /** Differs once anybody has written to the file. */
  stamp?: string;
}

/**
 * An archive is first read, then its unpacked bytes follow in chunks, and its listing comes last. A lone file gives only
 * a listing with the format `vec`.
 */
export type UnpackUpdate =
  { fractionRead: number } | { chunk: Uint8Array; estimatedSize: number } | { listing: Listing };

export interface Recovered {
  entry: JournalEntry;
  bases: Held[];
  /** The last write was cut short, so this is the state before it. */
  isTorn?: boolean;
  /** The file that the work belongs to, as it is now. Absent where there was none, or it is gone. */
  file?: { token: string; stamp?: string };
}

export interface RecentFile extends Target {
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

/** `package` offers the archive formats; `any` is for exporting a member. */
export type SaveKind = 'vec' | 'package' | 'any';

/** A method that asks the user gives `undefined`, or no files, where they cancel. */
export interface Host {
  /** Whether the host shows the menu. If not, the page draws its own. */
  readonly hasMenu: boolean;
  chooseAndOpen(): Promise<Opened | undefined>;
  open(token: string): Promise<Opened>;
  openDropped(file: File): Promise<Opened>;
  openSample(): Promise<Opened>;
  recentFiles(): Promise<RecentFile[]>;
  chooseTarget(suggestedName: string, kind: SaveKind): Promise<Target | undefined>;
  /** All or nothing. Held bytes are written as they are. */
  write(token: string, held: Held): Promise<void>;
  /** All or nothing. Gives the new stamp, empty for a download; or none, and writes nothing, where the file has not the `expected` one. */
  save(token: string, snapshot: Snapshot, format: FileFormat, expected?: string): Promise<string | undefined>;
  chooseMembers(many: boolean): Promise<NamedBytes[]>;
  /** Harness files that are only read. */
  chooseOthers(many: boolean): Promise<Opened[]>;
  /** Pieces are read in order, and the host keeps them. */
  read(id: string, start: number, end: number): Promise<Uint8Array>;
  /**
   * Unpacks an opened file in a worker thread. Call it again for each update, until the listing comes; `release` cancels.
   * Messages about a bad archive start with `name`.
   */
  unpack(id: string, name?: string): Promise<UnpackUpdate>;
  /** Pieces are given in order. */
  hold(held: Held, start: number, piece: Uint8Array): Promise<void>;
  release(ids: string[]): Promise<void>;
  /** Replaces this window's journal. `token` is the file that the work belongs to. */
  keepJournal(entry: JournalEntry, token?: string): Promise<void>;
  /** Without `id`, this window's. */
  dropJournal(id?: string): Promise<void>;
  /** The journals that no running window keeps. */
  lostWork(): Promise<LostWork[]>;
  recover(id: string): Promise<Recovered>;
  /** Choosing an item sends an `action` event. */
  setMenu(menus: MenuData[]): Promise<void>;
  setState(state: WindowState): Promise<void>;
  /** Answers a `close` event once nothing unsaved is left. */
  closeWindow(): Promise<void>;
  /** Events that came before the listener, such as a file argument, are delivered at once. */
  listen(listener: (event: HostEvent) => void): void;
}

export const FILE_ENDINGS = { vec: ['vec', 'xml'], kbl: ['kbl'], package: ['zip', 'tar', 'tgz', 'gz'] };
export const MAX_RECENT = 10;
/** A chunk is copied several times as it crosses. From 1 MB on, Chromium takes fresh memory for each copy, which is slow. */
export const CHUNK_BYTES = 1 << 19;
