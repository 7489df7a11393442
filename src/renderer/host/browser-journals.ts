// Journals in IndexedDB, whose transactions cannot be torn. A page holds a lock on its own for as long as it lives.
import { delMany, get, keys, setMany } from 'idb-keyval';
import { lostWorkOf, type JournalEntry, type LostWork } from '../../bridge/journal';
import { refuse } from '../../core/errors';
import { present } from '../../core/lists';
import { baseIdsOf } from '../../core/package/snapshot';
import type { HeldBlobs } from './blob-store';

/** Under `journal ID`. Each base is a blob under `journal ID BASE`. */
interface Stored {
  entry: JournalEntry;
  handle?: FileSystemFileHandle;
}

const keysFrom = async (start: string): Promise<string[]> =>
  (await keys<string>()).filter((key) => key.startsWith(start));

export function browserJournals(held: HeldBlobs) {
  const own = `journal ${crypto.randomUUID()}`;
  void navigator.locks.request(own, () => new Promise(() => undefined));

  return {
    async keep(entry: JournalEntry, handle?: FileSystemFileHandle): Promise<void> {
      const there = await keysFrom(own);
      const bases = [...held.bases(baseIdsOf(entry.snapshot))].map(([id, blob]): [string, Blob] => [
        `${own} ${id}`,
        blob,
      ]);
      await setMany([...bases.filter(([key]) => !there.includes(key)), [own, { entry, handle } satisfies Stored]]);
    },
    drop: async (id = own): Promise<void> => delMany(await keysFrom(id)),
    async lost(): Promise<LostWork[]> {
      const ids = (await keysFrom('journal ')).filter((key) => key.split(' ').length === 2);
      const live = (await navigator.locks.query()).held?.map(({ name }) => name);
      const read = (id: string) => get<Stored>(id).then((stored) => stored && lostWorkOf(id, stored.entry));
      return present(await Promise.all(ids.filter((id) => !live?.includes(id)).map(read)));
    },
    async recover(id: string) {
      const stored = (await get<Stored>(id)) ?? refuse('its journal is gone');
      const take = async (base: string) =>
        held.take(base, (await get<Blob>(`${id} ${base}`)) ?? refuse('its journal is damaged'));
      return { ...stored, bases: await Promise.all(baseIdsOf(stored.entry.snapshot).map(take)) };
    },
  };
}
