// The host in a plain browser. Where it has the File System Access API, files are saved in place and remembered;
// elsewhere they are uploaded to the page and saved as downloads. The server never sees them.
import { get, set } from 'idb-keyval';
import { MAX_RECENT, type Host } from '../../bridge/host';
import { refuse } from '../../core/errors';
import { spareKbl } from '../../core/package/kbl-guard';
import { baseIdsOf } from '../../core/package/snapshot';
import { bytesOf, HeldBlobs, stampOf } from './blob-store';
import { browserArchives } from './browser-archives';
import { browserJournals } from './browser-journals';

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

async function permit(handle: FileSystemFileHandle, mode: 'read' | 'readwrite'): Promise<void> {
  if ((await handle.requestPermission({ mode })) !== 'granted')
    refuse(`the browser was not allowed to use ${handle.name}`);
}

/** None where it was deleted or moved. */
function fileOf(handle: FileSystemFileHandle): Promise<File | undefined> {
  return handle.getFile().catch((error: unknown) => {
    if (error instanceof DOMException && error.name === 'NotFoundError') return undefined;
    throw error;
  });
}

export function browserHost(): Host {
  const held = new HeldBlobs();
  const journals = browserJournals(held);
  const archives = browserArchives();
  const hasPickers = typeof window.showOpenFilePicker === 'function';
  /** A bare name is saved as a download. */
  const targets: { place: FileSystemFileHandle | string; isExport: boolean }[] = [];
  const grant = (place: FileSystemFileHandle | string, isExport = false): string =>
    String(targets.push({ place, isExport }) - 1);
  let isDirty = false;
  window.addEventListener('beforeunload', (event) => isDirty && event.preventDefault());

  const open: Host['open'] = async (token) => {
    const handle = targets[Number(token)]!.place as FileSystemFileHandle;
    await permit(handle, 'read');
    const opened = held.open(await handle.getFile());
    await remember(handle);
    return { ...opened, token };
  };
  const openDropped: Host['openDropped'] = (file) => Promise.resolve(held.open(file));

  /** As `Host.save`. */
  async function replace(token: string, content: () => Promise<Blob>, expected?: string): Promise<string | undefined> {
    const { place, isExport } = targets[Number(token)]!;
    if (typeof place === 'string') {
      download(place, await content());
      return '';
    }
    await permit(place, 'readwrite');
    const blob = await content();
    const old = await fileOf(place);
    if (old && expected !== undefined && stampOf(old) !== expected) return undefined;
    if (old && expected === undefined) await spareKbl(old.size, (length) => bytesOf(old.slice(0, length)));
    // The browser writes to a copy, and swaps it in only when the stream closes.
    await blob.stream().pipeTo(await place.createWritable());
    if (!isExport) await remember(place);
    return stampOf(await place.getFile());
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
      const bytes = Uint8Array.from(atob(url.split(',')[1]!), (character) => character.charCodeAt(0));
      return held.open(new File([bytes], 'sample.vecpackage.zip'));
    },
    recentFiles: async () =>
      (await recentHandles()).map((handle) => ({ token: grant(handle), name: handle.name, folder: '' })),
    async chooseTarget(suggestedName, kind) {
      const place = hasPickers
        ? await window.showSaveFilePicker({ suggestedName }).catch(unlessCancelled)
        : suggestedName;
      if (place === undefined) return undefined;
      return { token: grant(place, kind === 'any'), name: typeof place === 'string' ? place : place.name };
    },
    async write(token, { id }) {
      const parts = [...held.bases([id]).values()];
      await replace(token, () => Promise.resolve(new Blob(parts)));
    },
    save(token, snapshot, format, expected) {
      const bases = held.bases(baseIdsOf(snapshot));
      return replace(token, () => archives.pack({ snapshot, bases, format }), expected);
    },
    chooseOthers: async (many) => (await upload(many)).map((file) => held.open(file)),
    read: (...args) => held.read(...args),
    unpack: (id, name) => held.unpack(id, name, archives.startUnpackWorker),
    hold: (...args) => Promise.resolve(held.hold(...args)),
    release: (ids) => Promise.resolve(held.release(ids)),
    keepJournal(entry, token) {
      const place = targets[Number(token)]?.place;
      return journals.keep(entry, typeof place === 'string' ? undefined : place);
    },
    dropJournal: journals.drop,
    lostWork: journals.lost,
    async recover(id) {
      const { handle, ...work } = await journals.recover(id);
      // Without permission it cannot be looked at yet. Saving asks for that, and compares the stamps then.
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
