import type { Host, Opened } from './host';

export const EVENT_CHANNEL = 'vecloom:event';
export const channelOf = (call: keyof Calls): string => `vecloom:${call}`;

/** What preload may ask of main. */
export type Calls = Omit<Host, 'hasMenu' | 'listen' | 'openDropped'> & {
  /** Only preload calls this, with the path of a file that the user dropped. */
  openPath(path: string): Promise<Opened>;
  ready(): Promise<void>;
};

/** A thrown error would cross IPC with Electron's own words before its message. */
export type Reply<T> = { value: T } | { error: string };
