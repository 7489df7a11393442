// Journals in IndexedDB, whose transactions are never half written. A page locks its own journal for as long as it lives.
import { delMany, get, keys, setMany } from 'idb-keyval';
import { lostWorkOf, type JournalEntry, type LostWork } from '../../bridge/journal';
import { refuse } from '../../core/errors';
import { present } from '../../core/lists';
import { baseIdsOf } from '../../core/package/snapshot';
import type { BlobStore } from './blob-store';

/** Stored under the key `journal ID`. Each base is a blob under `journal ID BASE`. */
interface StoredJournal {
  entry: JournalEntry;
  handle?: FileSystemFileHandle;
}

const keysFrom = async (start: string): Promise<string[]> =>
  (await keys<string>()).filter((key) => key.startsWith(start));

export function browserJournals(blobStore: BlobStore) {
  const own = `journal ${crypto.randomUUID()}`;
  void navigator.locks.request(own, () => new Promise(() => undefined));

  return {
    async keep(entry: JournalEntry, handle?: FileSystemFileHandle): Promise<void> {
      const existing = await keysFrom(own);
      const bases = [...blobStore.bases(baseIdsOf(entry.snapshot))].map(([id, blob]): [string, Blob] => [
        `${own} ${id}`,
        blob,
      ]);
      await setMany([
        ...bases.filter(([key]) => !existing.includes(key)),
        [own, { entry, handle } satisfies StoredJournal],
      ]);
    },
    drop: async (id = own): Promise<void> => delMany(await keysFrom(id)),
    async lost(): Promise<LostWork[]> {
      const ids = (await keysFrom('journal ')).filter((key) => key.split(' ').length === 2);
      const live = (await navigator.locks.query()).held?.map(({ name }) => name);
      const read = (id: string) => get<StoredJournal>(id).then((stored) => stored && lostWorkOf(id, stored.entry));
      return present(await Promise.all(ids.filter((id) => !live?.includes(id)).map(read)));
    },
    async recover(id: string) {
      const stored = (await get<StoredJournal>(id)) ?? refuse('its journal is gone');
      const addBase = async (base: string) =>
        blobStore.add(base, (await get<Blob>(`${id} ${base}`)) ?? refuse('its journal is damaged'));
      return { ...stored, bases: await Promise.all(baseIdsOf(stored.entry.snapshot).map(addBase)) };
    },
  };
}
