// One journal on disk: a copy of each base under its id, and the last two states.
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { JournalEntry } from '../bridge/journal';
import { present } from '../core/lists';
import type { Bases } from '../core/package/snapshot';
import { refuseFileError, replaceFile, withFile } from '../node/files';

export interface JournalState {
  /** Counts the writes. */
  sequence: number;
  /** The file that the work belongs to. */
  path?: string;
  /** The size of each base, by its id. */
  sizes: Record<string, number>;
  entry: JournalEntry;
}

/** The states are written to these files alternately, so that a write that is cut short leaves the previous state. */
const SLOTS = ['state-0', 'state-1'] as const;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

function encode(state: JournalState): string {
  const json = JSON.stringify(state, (key, value: unknown) =>
    key === 'literal' ? Buffer.from(value as Uint8Array).toString('base64') : value,
  );
  return `${digest(json)}\n${json}`;
}

function decode(text: string): JournalState | undefined {
  const [sum, json = ''] = text.split('\n');
  if (sum !== digest(json)) return undefined;
  return JSON.parse(json, (key, value: unknown) =>
    key === 'literal' ? new Uint8Array(Buffer.from(value as string, 'base64')) : value,
  ) as JournalState;
}

export async function writeState(folder: string, state: Omit<JournalState, 'sizes'>, bases: Bases): Promise<void> {
  const sizes = Object.fromEntries([...bases].map(([id, { length }]) => [id, length]));
  const inFolder = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => refuseFileError('write', folder, error));
  const existing = await inFolder(mkdir(folder, { recursive: true, mode: 0o700 }).then(() => readdir(folder)));
  for (const [id, bytes] of bases) if (!existing.includes(id)) await replaceFile(join(folder, id), [bytes]);
  await inFolder(
    withFile(join(folder, SLOTS[state.sequence % 2 ? 1 : 0]), 'w', async (handle) => {
      await handle.writeFile(encode({ ...state, sizes }));
      await handle.datasync();
    }),
  );
}

/** Returns the newest state that is whole. `isTorn` is set if a later state may have been cut short. */
export async function readState(folder: string): Promise<(JournalState & { isTorn: boolean }) | undefined> {
  const texts = present(
    await Promise.all(SLOTS.map((slot) => readFile(join(folder, slot), 'utf8').catch(() => undefined))),
  );
  const states = present(texts.map(decode)).sort((a, b) => b.sequence - a.sequence);
  return states[0] && { ...states[0], isTorn: states.length < texts.length };
}

/** Removes the states first, so that a crash half way leaves no state without its bases. */
export async function removeJournal(folder: string): Promise<void> {
  await Promise.all(SLOTS.map((slot) => rm(join(folder, slot), { force: true })));
  await rm(folder, { recursive: true, force: true });
}

export async function hasStates(folder: string): Promise<boolean> {
  return (await readdir(folder)).some((name) => SLOTS.some((slot) => slot === name));
}
