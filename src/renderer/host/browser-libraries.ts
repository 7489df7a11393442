// A page may not read a file again unasked, so the browser host remembers a copy of each library. Its name is its token.
import { get, set } from 'idb-keyval';
import type { Host } from '../../bridge/host';
import { refuse } from '../../core/errors';
import type { BlobStore } from './blob-store';

/** Holds `{version: 1, files}`. */
const KEY = 'libraries';

type LibraryCalls = Pick<Host, 'chooseLibraries' | 'rememberedLibraries' | 'openLibrary' | 'rememberLibraries'>;

export function browserLibraries(blobStore: BlobStore, upload: () => Promise<File[]>): LibraryCalls {
  const copies = new Map<string, File>();
  const copyOf = (token: string): File => copies.get(token) ?? refuse('that file is no library');
  function grant(file: File) {
    copies.set(file.name, file);
    return { token: file.name, name: file.name, folder: 'A copy in this browser' };
  }
  return {
    chooseLibraries: async () =>
      Promise.all((await upload()).map(async (file) => grant(new File([await file.arrayBuffer()], file.name)))),
    rememberedLibraries: async () =>
      ((await get<{ files: File[] }>(KEY).catch(() => undefined))?.files ?? []).map(grant),
    openLibrary: (token) => Promise.resolve(blobStore.open(copyOf(token))),
    rememberLibraries: (tokens) => set(KEY, { version: 1, files: tokens.map(copyOf) }),
  };
}
