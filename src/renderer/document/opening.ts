// From a chosen file to a workspace, off the window's thread, with progress and cancelling.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { StoredBytes, OpenedFile, RecoveredWork } from '../../bridge/host';
import type { FileInfo } from '../../bridge/journal';
import { refuse } from '../../core/errors';
import type { OnProgress } from '../../core/package/progress';
import type { Workspace } from '../../core/package/workspace';
import { workspaceFrom } from '../../core/package/workspace-data';
import { host } from '../host';
import { copyUnpacked, fetchStored, fetchUnpacked } from '../host/chunks';
import { scanInThread, scanWorkers } from '../host/scan-thread';
import type { ScanJob } from '../host/scan-worker';
import { useDocument } from './document';
import { isLarge } from './slices';

/** The file that the open document belongs to. Without a token, Save asks for a name. */
export type DocumentFile = FileInfo & { token?: string };

export interface LoadedDocument {
  workspace: Workspace;
  file: DocumentFile;
  /** The id under which the host stores the bytes that were opened. */
  id?: string;
  notices: string[];
}

function restoredNotices({ entry, file, isTorn }: RecoveredWork): string[] {
  const { name, stamp } = entry.file;
  const notices = [`The unsaved work on ${name} is restored. It is not saved yet, and cannot be undone.`];
  if (isTorn) notices.push('The crash cut the last write to the journal short, so the very last edit may be missing.');
  if (entry.hasPlace && !file) notices.push(`${name} was moved or deleted meanwhile, so Save asks for a name.`);
  if (file?.stamp && file.stamp !== stamp)
    notices.push(`${name} was changed meanwhile. The restored work does not have those changes.`);
  return notices;
}

async function fetchRestoreJob(
  recovered: RecoveredWork,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<ScanJob> {
  const { snapshot } = recovered.entry;
  const { name, base: sourceId } = snapshot.source;
  const file = recovered.bases.find(({ id }) => id === sourceId) ?? refuse('the bytes that were opened are missing');
  const source = await fetchUnpacked({ ...file, name }, undefined, onProgress, signal);
  const bases = new Map([[sourceId, source.bytes]]);
  for (const base of recovered.bases)
    if (base !== file) bases.set(base.id, await fetchStored(base, onProgress, signal));
  return { source, journal: { snapshot, bases } };
}

export const useOpening = defineStore('opening', () => {
  const progress = shallowRef<{ name: string; step: string; fraction?: number; cancel(): void }>();
  scanWorkers.startSpare();

  /** Returns nothing if the user cancels. Releases all of `stored`, except `idToKeep` if the file opens. */
  async function read(
    name: string,
    stored: StoredBytes[],
    fetchJob: (onProgress: OnProgress, signal: AbortSignal) => Promise<ScanJob>,
    idToKeep?: string,
    isQuiet = false,
  ): Promise<Workspace | undefined> {
    const controller = new AbortController();
    const { signal } = controller;
    const cancelled = new Promise<undefined>((done) => signal.addEventListener('abort', () => done(undefined)));
    const onProgress: OnProgress = (step, fraction) => {
      if (!signal.aborted && !isQuiet) progress.value = { name, step, fraction, cancel: () => controller.abort() };
    };
    async function work(): Promise<Workspace> {
      const job = { ...(await fetchJob(onProgress, signal)), isPaced: isLarge(useDocument().workspace) };
      const opened = workspaceFrom(await scanInThread(job, onProgress, signal));
      // Without this pause, building a large workspace and showing it would add up to one long freeze.
      if (isLarge(opened)) await new Promise((done) => setTimeout(done, 20));
      return opened;
    }
    let workspace: Workspace | undefined;
    try {
      // A slow drive must not hold up Cancel.
      return (workspace = await Promise.race([cancelled, work()]));
    } finally {
      if (!isQuiet) progress.value = undefined;
      void host.release(stored.map(({ id }) => id).filter((id) => !workspace || id !== idToKeep));
    }
  }

  const readFile = (file: OpenedFile, idToKeep?: string, isQuiet?: boolean): Promise<Workspace | undefined> =>
    read(
      file.name,
      [file],
      async (onProgress, signal) => ({ source: await fetchUnpacked(file, file.name, onProgress, signal) }),
      idToKeep,
      isQuiet,
    );
  /** Opens a file that is only read. With `isQuiet`, no dialog shows the progress. */
  const readOther = (file: OpenedFile, isQuiet?: boolean) => readFile(file, undefined, isQuiet);

  async function load(opened: OpenedFile): Promise<LoadedDocument | undefined> {
    const { name, id, token, stamp } = opened;
    const workspace = await readFile(opened, id);
    if (!workspace) return undefined;
    const isKbl = workspace.imports.length > 0;
    const file = { name, format: workspace.contents.source.format, isKbl, stamp, token: isKbl ? undefined : token };
    const faults = workspace.faults.map((fault) => `Kept as it is, but not read: ${fault}.`);
    return { workspace, file, id, notices: [...workspace.notices, ...faults] };
  }

  /** Does what `Workspace.asOpened` does, but off the window's thread. */
  async function reopen({ contents: { source }, name, isPackage }: Workspace): Promise<Workspace | undefined> {
    const opened = await read(name, [], async () => ({ source: await copyUnpacked(source) }));
    return isPackage ? opened?.asPackage() : opened;
  }

  async function restore(journal: string): Promise<LoadedDocument | undefined> {
    const recovered = await host.recover(journal);
    const { file, snapshot } = recovered.entry;
    const id = snapshot.source.base;
    const workspace = await read(
      file.name,
      recovered.bases,
      (onProgress, signal) => fetchRestoreJob(recovered, onProgress, signal),
      id,
    );
    if (!workspace) return undefined;
    workspace.history.markUnsaved();
    return { workspace, id, file: { ...file, token: recovered.file?.token }, notices: restoredNotices(recovered) };
  }

  /** Asks for a file to compare with. Returns nothing if the user cancels. */
  const chooseOther = (): Promise<Workspace | undefined> =>
    host.chooseOther().then((opened) => opened && readOther(opened));

  return { progress, load, reopen, restore, readOther, chooseOther };
});
