import type { Host, OpenedFile } from './host';

export const EVENT_CHANNEL = 'vecloom:event';
export const channelOf = (call: keyof Calls): string => `vecloom:${call}`;

/** What preload may ask of main. */
export type Calls = Omit<Host, 'hasMenu' | 'listen' | 'openDropped'> & {
  /** Only preload calls this, with the path of a file that the user dropped. */
  openPath(path: string): Promise<OpenedFile>;
  ready(): Promise<void>;
};

/** An error crosses as a value, because Electron would put its own words before the message of a thrown one. */
export type Reply<T> = { value: T } | { error: string };
