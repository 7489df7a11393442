// All that the renderer knows of the world outside it.
import type { PackRequest, Unpacked } from '../core/package/archive';
import type { ActionId } from './actions';

/** A file that the user chose. The renderer never sees a path that it could change: the token stands for it. */
export interface Target {
  token: string;
  name: string;
}

export interface Opened {
  source: Unpacked;
  /** Absent where it cannot be saved in place. */
  token?: string;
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
  disabled: ActionId[];
}

export type HostEvent = { kind: 'action'; action: ActionId } | { kind: 'open'; token: string } | { kind: 'close' };

/** `package` offers the archive formats; `any` is for exporting a member. */
export type SaveKind = 'vec' | 'package' | 'any';

/** A method that asks the user gives `undefined`, or no files, where they cancel. */
export interface Host {
  readonly hasMenu: boolean;
  chooseAndOpen(): Promise<Opened | undefined>;
  open(token: string): Promise<Opened>;
  openDropped(file: File): Promise<Opened>;
  openSample(): Promise<Opened>;
  recentFiles(): Promise<RecentFile[]>;
  chooseTarget(suggestedName: string, kind: SaveKind): Promise<Target | undefined>;
  /** All or nothing. */
  write(token: string, request: PackRequest): Promise<void>;
  chooseMembers(many: boolean): Promise<NamedBytes[]>;
  setState(state: WindowState): Promise<void>;
  /** Answers a `close` event once nothing unsaved is left. */
  closeWindow(): Promise<void>;
  /** Events that came before the listener, such as a file argument, are delivered at once. */
  listen(listener: (event: HostEvent) => void): void;
}

export const FILE_ENDINGS = { vec: ['vec', 'xml'], kbl: ['kbl'], package: ['zip', 'tar', 'tgz', 'gz'] };
export const MAX_RECENT = 10;
