import { join } from 'node:path';
import { app, clipboard, ipcMain } from 'electron';
import type { HostEvent } from '../bridge/host';
import { channelOf, EVENT_CHANNEL, type Calls, type Reply } from '../bridge/ipc';
import { checkedMenus } from '../bridge/menu';
import { messageOf } from '../core/errors';
import { ByteStore } from './byte-store';
import { FileAccess } from './file-access';
import { allowSoftwareGraphics } from './graphics';
import { Journals } from './journals';
import { NativeMenu } from './menu';
import { stayOffline } from './offline';
import { onOpenRequest, listenForOpenRequests } from './open-requests';
import { print } from './printing';
import { unpackThreads } from './unpack-threads';
import newUnpackWorker from './unpack-worker?nodeWorker';
import { createWindow } from './window';

app.on('window-all-closed', () => app.quit());

function start(): void {
  const window = createWindow();
  const byteStore = new ByteStore();
  const startUnpackWorker = unpackThreads(() => newUnpackWorker({}));
  const files = new FileAccess(window, byteStore);
  const journals = new Journals(join(app.getPath('userData'), 'journals'), byteStore);
  const send = (event: HostEvent): void => window.webContents.send(EVENT_CHANNEL, event);
  const menu = new NativeMenu((action) => send({ kind: 'action', action }));
  let isDirty = false;

  let isClosing = false;
  async function closeWindow(): Promise<void> {
    isClosing = true;
    await journals.drop().catch(console.error);
    window.destroy();
  }
  window.on('close', (event) => {
    event.preventDefault();
    if (isDirty) send({ kind: 'close' });
    else void closeWindow();
  });
  // After a crash the page is reloaded, and the new page lists the crashed page's journal as lost work.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    isDirty = false;
    journals.abandon();
    byteStore.clear();
    if (reason !== 'launch-failed') setTimeout(() => window.isDestroyed() || window.webContents.reload());
  });

  const calls: {
    [K in keyof Calls]: (...args: Parameters<Calls[K]>) => ReturnType<Calls[K]> | Awaited<ReturnType<Calls[K]>>;
  } = {
    chooseAndOpen: () => files.chooseAndOpen(),
    open: (token) => files.open(token),
    openPath: (path) => files.openPath(path),
    openSample: () => files.openSample(),
    recentFiles: () => files.recentFiles(),
    chooseTarget: (name, kind) => files.chooseTarget(name, kind),
    write: (...args) => files.write(...args),
    chooseMembers: (many) => files.chooseMembers(many),
    chooseOther: () => files.chooseOther(),
    chooseLibraries: () => files.chooseLibraries(),
    rememberedLibraries: () => files.libraries.remembered(),
    openLibrary: (token) => byteStore.open(files.libraries.pathOf(token)),
    rememberLibraries: (tokens) => files.libraries.remember(tokens),
    chooseWireList: () => files.chooseWireList(),
    save: (...args) => files.save(...args),
    read: (...args) => byteStore.read(...args),
    unpack: (id, name) => byteStore.unpack(id, name, startUnpackWorker),
    store: (...args) => byteStore.store(...args),
    release: (ids) => byteStore.release(ids),
    async keepJournal(entry, token) {
      // This call can come before `setState` reports the edit, and the window must not close unasked in between.
      isDirty = true;
      if (!isClosing) await journals.keep(entry, token && files.pathOf(token));
    },
    dropJournal: (id) => journals.drop(id),
    lostWork: () => journals.lost(),
    async recover(id) {
      const { path, ...work } = await journals.recover(id);
      return { ...work, file: path ? await files.grantAgain(path) : undefined };
    },
    clipboardText: () => clipboard.readText(),
    print: (paper) => print(window, paper),
    setMenu: (menus) => menu.show(checkedMenus(menus)),
    setState(state) {
      isDirty = state.isDirty;
      window.setTitle(state.title);
      window.setDocumentEdited(isDirty);
      menu.disable(state.disabled);
    },
    closeWindow,
    ready: () => onOpenRequest((path) => send({ kind: 'open', token: files.grant(path).token })),
  };
  for (const name of Object.keys(calls) as (keyof Calls)[]) {
    ipcMain.handle(channelOf(name), async (event, ...args: unknown[]): Promise<Reply<unknown>> => {
      if (event.senderFrame !== window.webContents.mainFrame) return { error: 'refused' };
      try {
        return { value: await (calls[name] as (...args: unknown[]) => unknown)(...args) };
      } catch (error) {
        return { error: messageOf(error) };
      }
    });
  }
}

stayOffline();
allowSoftwareGraphics();
if (listenForOpenRequests()) void app.whenReady().then(start);
else app.quit();
