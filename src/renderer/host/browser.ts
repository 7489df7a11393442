// The host in a plain browser. Where it has the File System Access API, files are saved in place and remembered;
// elsewhere they are uploaded to the page and saved as downloads. The server never sees them.
import { get, set } from 'idb-keyval';
import { MAX_RECENT, type Host, type Opened } from '../../bridge/host';
import { refuse, within } from '../../core/errors';
import { isKblFile } from '../../core/kbl/recognition';
import { pack, unpack } from '../../core/package/archive';

/** Holds `{version: 1, handles}`, the newest first. */
const RECENT_KEY = 'recent-files';

const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

async function read(file: File): Promise<Opened['source']> {
  const bytes = await bytesOf(file);
  return within(file.name, () => unpack(file.name, bytes));
}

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

export function browserHost(): Host {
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
    const source = await read(await handle.getFile());
    await remember(handle);
    return { source, token };
  };
  const openDropped: Host['openDropped'] = async (file) => ({ source: await read(file) });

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
      return { source: unpack('sample.vecpackage.zip', bytes) };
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
    async write(token, request) {
      const { place, isExport } = targets[Number(token)]!;
      const blob = new Blob([pack(request) as Uint8Array<ArrayBuffer>]);
      if (typeof place === 'string') return download(place, blob);
      await permit(place, 'readwrite');
      if (isKblFile(await bytesOf(await place.getFile())))
        refuse(`${place.name} is a KBL file, which is never overwritten`);
      // The browser writes to a copy, and swaps it in only when the stream closes.
      await blob.stream().pipeTo(await place.createWritable());
      if (!isExport) await remember(place);
    },
    chooseMembers: async (many) =>
      Promise.all((await upload(many)).map(async (file) => ({ name: file.name, bytes: await bytesOf(file) }))),
    setState(state) {
      isDirty = state.isDirty;
      document.title = state.title;
      return Promise.resolve();
    },
    closeWindow: () => Promise.resolve(),
    listen: () => undefined,
  };
}
