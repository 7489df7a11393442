// The host in a plain browser. Where it has the File System Access API, files are saved in place and remembered;
// elsewhere they are uploaded to the page and saved as downloads. The server never sees them.
import { get, set } from 'idb-keyval';
import { MAX_RECENT, type Host } from '../../bridge/host';
import { refuse } from '../../core/errors';
import { refuseIfKbl } from '../../core/package/kbl-guard';
import { baseIdsOf } from '../../core/package/snapshot';
import { bytesOf, BlobStore, stampOf } from './blob-store';
import { browserArchives } from './browser-archives';
import { browserJournals } from './browser-journals';
import { browserLibraries } from './browser-libraries';

/** Holds `{version: 1, handles}`, the newest first. */
const RECENT_KEY = 'recent-files';

function upload(multiple: boolean): Promise<File[]> {
  return new Promise((done) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
    for (const event of ['change', 'cancel']) input.addEventListener(event, () => done([...(input.files ?? [])]));
    input.click();
  });
}

function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function unlessCancelled(error: unknown): undefined {
  if (error instanceof DOMException && error.name === 'AbortError') return undefined;
  throw error;
}

async function recentHandles(): Promise<FileSystemFileHandle[]> {
  return (await get<{ handles: FileSystemFileHandle[] }>(RECENT_KEY).catch(() => undefined))?.handles ?? [];
}

async function remember(handle: FileSystemFileHandle): Promise<void> {
  const known = await recentHandles();
  const same = await Promise.all(known.map((other) => other.isSameEntry(handle)));
  const handles = [handle, ...known.filter((_, i) => !same[i])].slice(0, MAX_RECENT);
  await set(RECENT_KEY, { version: 1, handles }).catch(() => undefined);
}

async function requirePermission(handle: FileSystemFileHandle, mode: 'read' | 'readwrite'): Promise<void> {
  if ((await handle.requestPermission({ mode })) !== 'granted')
    refuse(`the browser was not allowed to use ${handle.name}`);
}

/** Returns nothing if the file was deleted or moved. */
function fileOf(handle: FileSystemFileHandle): Promise<File | undefined> {
  return handle.getFile().catch((error: unknown) => {
    if (error instanceof DOMException && error.name === 'NotFoundError') return undefined;
    throw error;
  });
}

export function browserHost(): Host {
  const blobStore = new BlobStore();
  const journals = browserJournals(blobStore);
  const archives = browserArchives();
  const hasPickers = typeof window.showOpenFilePicker === 'function';
  /** A token is an index into this list. A destination that is only a name is saved as a download. */
  const targets: { destination: FileSystemFileHandle | string; isExport: boolean }[] = [];
  const grant = (destination: FileSystemFileHandle | string, isExport = false): string =>
    String(targets.push({ destination, isExport }) - 1);
  const targetOf = (token: string) => targets[Number(token)] ?? refuse('that file was not chosen by the user');
  let isDirty = false;
  window.addEventListener('beforeunload', (event) => isDirty && event.preventDefault());

  const open: Host['open'] = async (token) => {
    const handle = targetOf(token).destination as FileSystemFileHandle;
    await requirePermission(handle, 'read');
    const opened = blobStore.open(await handle.getFile());
    await remember(handle);
    return { ...opened, token };
  };
  const openDropped: Host['openDropped'] = (file) => Promise.resolve(blobStore.open(file));

  /** Treats `expected` and returns the stamp as `Host.save` does. */
  async function replace(token: string, content: () => Promise<Blob>, expected?: string): Promise<string | undefined> {
    const { destination, isExport } = targetOf(token);
    if (typeof destination === 'string') {
      download(destination, await content());
      return '';
    }
    await requirePermission(destination, 'readwrite');
    const blob = await content();
    const old = await fileOf(destination);
    if (old && expected !== undefined && stampOf(old) !== expected) return undefined;
    if (old && expected === undefined) await refuseIfKbl(old.size, (length) => bytesOf(old.slice(0, length)));
    // The browser writes to a copy, and swaps it in only when the stream closes.
    await blob.stream().pipeTo(await destination.createWritable());
    if (!isExport) await remember(destination);
    return stampOf(await destination.getFile());
  }

  return {
    hasMenu: false,
    open,
    openDropped,
    async chooseAndOpen() {
      if (!hasPickers) return upload(false).then(([file]) => file && openDropped(file));
      const [handle] = (await window.showOpenFilePicker().catch(unlessCancelled)) ?? [];
      return handle && open(grant(handle));
    },
    async openSample() {
      const { default: url } = await import('../../../resources/sample.vecpackage.zip?inline');
      const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (character) => character.charCodeAt(0));
      return blobStore.open(new File([bytes], 'sample.vecpackage.zip'));
    },
    recentFiles: async () =>
      (await recentHandles()).map((handle) => ({ token: grant(handle), name: handle.name, folder: '' })),
    async chooseTarget(suggestedName, kind) {
      const destination = hasPickers
        ? await window.showSaveFilePicker({ suggestedName }).catch(unlessCancelled)
        : suggestedName;
      if (destination === undefined) return undefined;
      return {
        token: grant(destination, kind === 'any'),
        name: typeof destination === 'string' ? destination : destination.name,
      };
    },
    async write(token, { id }) {
      const parts = [...blobStore.bases([id]).values()];
      await replace(token, () => Promise.resolve(new Blob(parts)));
    },
    save(token, snapshot, format, expected) {
      const bases = blobStore.bases(baseIdsOf(snapshot));
      return replace(token, () => archives.pack({ snapshot, bases, format }), expected);
    },
    chooseOther: () => upload(false).then(([file]) => file && blobStore.open(file)),
    ...browserLibraries(blobStore, () => upload(true)),
    chooseWireList: () => upload(false).then(([file]) => file && openDropped(file)),
    read: (...args) => blobStore.read(...args),
    unpack: (id, name) => blobStore.unpack(id, name, archives.startUnpackWorker),
    store: (...args) => Promise.resolve(blobStore.store(...args)),
    release: (ids) => Promise.resolve(blobStore.release(ids)),
    keepJournal(entry, token) {
      const destination = targets[Number(token)]?.destination;
      return journals.keep(entry, typeof destination === 'string' ? undefined : destination);
    },
    dropJournal: journals.drop,
    lostWork: journals.lost,
    async recover(id) {
      const { handle, ...work } = await journals.recover(id);
      // The file cannot be read without permission. Saving asks for permission, and compares the stamps then.
      const now =
        handle &&
        (await fileOf(handle).then(
          (file) => file && { stamp: stampOf(file) },
          () => ({}),
        ));
      return { ...work, file: now && { ...now, token: grant(handle) } };
    },
    chooseMembers: async (many) =>
      Promise.all((await upload(many)).map(async (file) => ({ name: file.name, bytes: await bytesOf(file) }))),
    clipboardText: () => navigator.clipboard.readText(),
    print: () =>
      new Promise((done) => {
        window.addEventListener('afterprint', () => done(), { once: true });
        window.print();
      }),
    setMenu: () => Promise.resolve(),
    setState(state) {
      isDirty = state.isDirty;
      document.title = state.title;
      return Promise.resolve();
    },
    closeWindow: () => Promise.resolve(),
    listen: () => undefined,
  };
}
