// This window's journal, and those that crashed windows left. Each is a folder, named after its process.
import { randomUUID } from 'node:crypto';
import { readdir, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { RecoveredWork } from '../bridge/host';
import { lostWorkOf, type JournalEntry, type LostWork } from '../bridge/journal';
import { refuse } from '../core/errors';
import { present } from '../core/lists';
import { baseIdsOf } from '../core/package/snapshot';
import { newQueue } from '../node/queue';
import type { ByteStore } from './byte-store';
import { hasStates, readState, removeJournal, writeState } from './journal-folder';

const NAME = /^(\d+)-[\da-f-]{36}$/;
/** A process id is used again after a restart, so a running window also touches its folder. */
const [TOUCH_MS, STALE_MS] = [5000, 30_000];
const DAMAGED = 'its journal is damaged';

const newName = (): string => `${process.pid}-${randomUUID()}`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export class Journals {
  private ownId = newName();
  private sequence = 0;
  private readonly enqueue = newQueue();

  constructor(
    private readonly root: string,
    private readonly byteStore: ByteStore,
  ) {
    setInterval(
      () => void utimes(join(root, this.ownId), new Date(), new Date()).catch(() => undefined),
      TOUCH_MS,
    ).unref();
  }

  keep(entry: JournalEntry, path?: string): Promise<void> {
    const [folder, bases] = [this.folderOf(this.ownId), this.byteStore.bases(baseIdsOf(entry.snapshot))];
    return this.enqueue(async () => {
      await writeState(folder, { sequence: this.sequence, path, entry }, bases);
      // After a failure, the next write must use the same slot again, so that the good state stays.
      this.sequence++;
    });
  }

  drop(id = this.ownId): Promise<void> {
    return this.enqueue(() => removeJournal(this.folderOf(id)));
  }

  /** Starts a new journal, so that the present one counts as lost work. */
  abandon(): void {
    this.ownId = newName();
  }

  lost(): Promise<LostWork[]> {
    return this.enqueue(async () => {
      const names = (await readdir(this.root).catch(() => [])).filter((name) => NAME.test(name) && name !== this.ownId);
      // Another window may remove a journal while it is being read.
      return present(await Promise.all(names.map((name) => this.lostWorkIn(name).catch(() => undefined))));
    });
  }

  async recover(id: string): Promise<Omit<RecoveredWork, 'file'> & { path?: string }> {
    const folder = this.folderOf(id);
    const { entry, path, sizes, isTorn } = (await readState(folder)) ?? refuse('its journal is gone or damaged');
    const bases = await Promise.all(Object.keys(sizes).map((base) => this.byteStore.open(join(folder, base), base)));
    if (bases.some((base) => base.size !== sizes[base.id])) refuse(DAMAGED);
    return { entry, path, isTorn, bases: bases.map(({ id, size }) => ({ id, size })) };
  }

  private async lostWorkIn(id: string): Promise<LostWork | undefined> {
    const [folder, pid] = [this.folderOf(id), parseInt(id)];
    const { mtimeMs: time } = await stat(folder);
    if (pid !== process.pid && isRunning(pid) && Date.now() - time < STALE_MS) return undefined;
    const state = await readState(folder);
    if (state) return { ...lostWorkOf(id, state.entry), folder: state.path && dirname(state.path) };
    if (await hasStates(folder)) return { id, name: 'Unsaved work', time, fault: DAMAGED };
    await removeJournal(folder);
    return undefined;
  }

  private folderOf(id: string): string {
    return NAME.test(id) ? join(this.root, id) : refuse('that is no journal');
  }
}
