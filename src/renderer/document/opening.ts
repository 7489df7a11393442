// From a chosen file to a workspace, off the window's thread, with progress and a way out.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Held, Opened, Recovered } from '../../bridge/host';
import type { OpenFile } from '../../bridge/journal';
import { refuse } from '../../core/errors';
import type { OnProgress } from '../../core/package/progress';
import type { Workspace } from '../../core/package/workspace';
import { workspaceFrom } from '../../core/package/workspace-data';
import { host } from '../host';
import { copyUnpacked, fetchHeld, fetchUnpacked } from '../host/chunks';
import { scanInThread, scanWorkers } from '../host/scan-thread';
import type { ScanJob } from '../host/scan-worker';
import { useDocument } from './document';
import { isLarge } from './slices';

/** Without a token, Save asks for a name. */
export type Place = OpenFile & { token?: string };

export interface Loaded {
  workspace: Workspace;
  file: Place;
  /** Under which the host holds the bytes that were opened. */
  id?: string;
  notices: string[];
}

function restoredNotices({ entry, file, isTorn }: Recovered): string[] {
  const { name, stamp } = entry.file;
  const notices = [`The unsaved work on ${name} is restored. It is not saved yet, and cannot be undone.`];
  if (isTorn) notices.push('The crash cut the last write to the journal short, so the very last edit may be missing.');
  if (entry.hasPlace && !file) notices.push(`${name} was moved or deleted meanwhile, so Save asks for a name.`);
  if (file?.stamp && file.stamp !== stamp)
    notices.push(`${name} was changed meanwhile. The restored work does not have those changes.`);
  return notices;
}

async function fetchRestoreJob(recovered: Recovered, onProgress: OnProgress, signal: AbortSignal): Promise<ScanJob> {
  const { snapshot } = recovered.entry;
  const { name, base: sourceId } = snapshot.source;
  const file = recovered.bases.find(({ id }) => id === sourceId) ?? refuse('the bytes that were opened are missing');
  const source = await fetchUnpacked({ ...file, name }, undefined, onProgress, signal);
  const bases = new Map([[sourceId, source.bytes]]);
  for (const base of recovered.bases) if (base !== file) bases.set(base.id, await fetchHeld(base, onProgress, signal));
  return { source, journal: { snapshot, bases } };
}

export const useOpening = defineStore('opening', () => {
  const progress = shallowRef<{ name: string; step: string; fraction?: number; cancel(): void }>();
  scanWorkers.startSpare();

  /** None where it is cancelled. The host goes on holding only `kept`, and only if it opens. */
  async function read(
    name: string,
    helds: Held[],
    fetchJob: (onProgress: OnProgress, signal: AbortSignal) => Promise<ScanJob>,
    kept?: string,
  ): Promise<Workspace | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    const cancelled = new Promise<undefined>((done) => signal.addEventListener('abort', () => done(undefined)));
    const tell: OnProgress = (step, fraction) => {
      if (!signal.aborted) progress.value = { name, step, fraction, cancel: () => controller.abort() };
    };
    async function work(): Promise<Workspace> {
      const job = { ...(await fetchJob(tell, signal)), isPaced: isLarge(useDocument().workspace) };
      const opened = workspaceFrom(await scanInThread(job, tell, signal));
      // Showing a vehicle takes long enough by itself.
      if (isLarge(opened)) await new Promise((done) => setTimeout(done, 20));
      return opened;
    }
    let workspace: Workspace | undefined;
    try {
      // A slow drive must not hold up Cancel.
      return (workspace = await Promise.race([cancelled, work()]));
    } finally {
      progress.value = undefined;
      void host.release(helds.map(({ id }) => id).filter((id) => !workspace || id !== kept));
    }
  }

  const readFile = (file: Opened, kept?: string): Promise<Workspace | undefined> =>
    read(file.name, [file], async (...how) => ({ source: await fetchUnpacked(file, file.name, ...how) }), kept);

  async function load(opened: Opened): Promise<Loaded | undefined> {
    const { name, id, token, stamp } = opened;
    const workspace = await readFile(opened, id);
    if (!workspace) return undefined;
    const isKbl = workspace.imports.length > 0;
    const file = { name, format: workspace.contents.source.format, isKbl, stamp, token: isKbl ? undefined : token };
    const faults = workspace.faults.map((fault) => `Kept as it is, but not read: ${fault}.`);
    return { workspace, file, id, notices: [...workspace.notices, ...faults] };
  }

  /** `Workspace.asOpened`, off the window's thread. */
  async function reopen({ contents: { source }, name, isPackage }: Workspace): Promise<Workspace | undefined> {
    const opened = await read(name, [], async () => ({ source: await copyUnpacked(source) }));
    return isPackage ? opened?.asPackage() : opened;
  }

  async function restore(journal: string): Promise<Loaded | undefined> {
    const recovered = await host.recover(journal);
    const { file, snapshot } = recovered.entry;
    const id = snapshot.source.base;
    const workspace = await read(file.name, recovered.bases, (...how) => fetchRestoreJob(recovered, ...how), id);
    if (!workspace) return undefined;
    workspace.history.markUnsaved();
    return { workspace, id, file: { ...file, token: recovered.file?.token }, notices: restoredNotices(recovered) };
  }

  /** Files that are only read, such as libraries. None where the user cancels. */
  async function chooseOthers(many: boolean): Promise<Workspace[]> {
    const chosen = await host.chooseOthers(many);
    const workspaces: Workspace[] = [];
    try {
      for (const opened of chosen) {
        const workspace = await readFile(opened);
        if (!workspace) return [];
        workspaces.push(workspace);
      }
      return workspaces;
    } finally {
      void host.release(chosen.map(({ id }) => id));
    }
  }

  return { progress, load, reopen, restore, chooseOthers };
});
