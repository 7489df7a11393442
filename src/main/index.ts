import { app, ipcMain } from 'electron';
import type { HostEvent } from '../bridge/host';
import { channelOf, EVENT_CHANNEL, type Calls, type Reply } from '../bridge/ipc';
import { messageOf } from '../core/errors';
import { FileAccess } from './file-access';
import { openHandedFiles, receiveFiles } from './handed-files';
import { installMenu } from './menu';
import { stayOffline } from './offline';
import { createWindow } from './window';

app.on('window-all-closed', () => app.quit());

function start(): void {
  const window = createWindow();
  const files = new FileAccess(window);
  const send = (event: HostEvent): void => window.webContents.send(EVENT_CHANNEL, event);
  const disableActions = installMenu((action) => send({ kind: 'action', action }));
  let isDirty = false;

  window.on('close', (event) => {
    if (!isDirty || window.webContents.isCrashed()) return;
    event.preventDefault();
    send({ kind: 'close' });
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
    write: (token, request) => files.write(token, request),
    chooseMembers: (many) => files.chooseMembers(many),
    setState(state) {
      isDirty = state.isDirty;
      window.setTitle(state.title);
      window.setDocumentEdited(isDirty);
      disableActions(state.disabled);
    },
    closeWindow: () => window.destroy(),
    ready: () => openHandedFiles((path) => send({ kind: 'open', token: files.grant(path).token })),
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
if (receiveFiles()) void app.whenReady().then(start);
else app.quit();
