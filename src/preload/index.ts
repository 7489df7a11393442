import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Host, HostEvent } from '../bridge/host';
import { channelOf, EVENT_CHANNEL, type Calls, type Reply } from '../bridge/ipc';

function call<K extends keyof Calls>(name: K): Calls[K] {
  return (async (...args: unknown[]) => {
    const reply = (await ipcRenderer.invoke(channelOf(name), ...args)) as Reply<unknown>;
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }) as Calls[K];
}

/** Returns a path only for a file that came from the user. `webUtils` replaced `File.path` in Electron 32. */
function pathOf(file: File): string {
  if (webUtils) return webUtils.getPathForFile(file);
  const getPath = Object.getOwnPropertyDescriptor(File.prototype, 'path')?.get?.bind(file) as
    (() => string) | undefined;
  return getPath?.() ?? '';
}

const host: Host = {
  hasMenu: true,
  chooseAndOpen: call('chooseAndOpen'),
  open: call('open'),
  openDropped: (file) => call('openPath')(pathOf(file)),
  openSample: call('openSample'),
  recentFiles: call('recentFiles'),
  chooseTarget: call('chooseTarget'),
  write: call('write'),
  chooseMembers: call('chooseMembers'),
  chooseOther: call('chooseOther'),
  chooseLibraries: call('chooseLibraries'),
  rememberedLibraries: call('rememberedLibraries'),
  openLibrary: call('openLibrary'),
  rememberLibraries: call('rememberLibraries'),
  chooseWireList: call('chooseWireList'),
  save: call('save'),
  read: call('read'),
  unpack: call('unpack'),
  store: call('store'),
  release: call('release'),
  keepJournal: call('keepJournal'),
  dropJournal: call('dropJournal'),
  lostWork: call('lostWork'),
  recover: call('recover'),
  print: call('print'),
  clipboardText: call('clipboardText'),
  setMenu: call('setMenu'),
  setState: call('setState'),
  closeWindow: call('closeWindow'),
  listen(listener) {
    ipcRenderer.on(EVENT_CHANNEL, (_, event: HostEvent) => listener(event));
    void call('ready')();
  },
};

contextBridge.exposeInMainWorld('vecloom', host);
