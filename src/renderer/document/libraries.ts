// The parts libraries. The host remembers them, and they are read in the background once the first file is open.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { RecentFile } from '../../bridge/host';
import { messageOf } from '../../core/errors';
import { present } from '../../core/lists';
import type { Workspace } from '../../core/package/workspace';
import { asSentence, useMessages } from '../app/messages';
import { host } from '../host';
import { useDocument } from './document';
import { useLongEdit } from './long-edit';
import { useOpening } from './opening';

/** With neither `workspace` nor `problem`, it is still being read. */
export interface Library extends RecentFile {
  workspace?: Workspace;
  problem?: string;
}

export const useLibraries = defineStore('libraries', () => {
  const [document, longEdit, messages, opening] = [useDocument(), useLongEdit(), useMessages(), useOpening()];
  const all = shallowRef<Library[]>([]);
  const workspaces = computed(() => present(all.value.map(({ workspace }) => workspace)));
  let recalled: Promise<void> | undefined;

  async function update(change: (libraries: Library[]) => Library[]): Promise<void> {
    // An edit must see the same parts from its start to its end.
    while (longEdit.running) await longEdit.running.ended;
    all.value = change(all.value);
    if (document.workspace) document.workspace.libraries = workspaces.value;
    document.refresh();
  }

  /** A library that cannot be read stays in the list, because its drive may be back at the next start. */
  async function read(library: Library): Promise<void> {
    const next: Library = { ...library, problem: undefined, workspace: undefined };
    try {
      next.workspace = await opening.readOther(await host.openLibrary(library.token), true);
    } catch (error) {
      next.problem = asSentence(messageOf(error));
      messages.notify([`The parts library ${library.name} is not available. ${next.problem}`]);
    }
    await update((libraries) => libraries.map((each) => (each === library ? next : each)));
  }

  function recall(): Promise<void> {
    return (recalled ??= host.rememberedLibraries().then((files) => {
      all.value = files;
      for (const file of files) void read(file);
    }));
  }

  const remember = (): Promise<void> =>
    host
      .rememberLibraries(all.value.map(({ token }) => token))
      .catch((error: unknown) => messages.fail('The list of libraries was not stored', error));

  /** Adding a library again reads it anew. Returns false if the user cancels. */
  async function add(): Promise<boolean> {
    await recall();
    const added: Library[] = [];
    for (const file of await host.chooseLibraries()) {
      const workspace = await opening.readOther(await host.openLibrary(file.token));
      if (!workspace) return false;
      added.push({ ...file, workspace });
    }
    if (added.length === 0) return false;
    await update((libraries) => [
      ...libraries.filter(({ token }) => !added.some((each) => each.token === token)),
      ...added,
    ]);
    messages.notify(added.flatMap(({ workspace }) => workspace!.faults.map((fault) => `Not read: ${fault}.`)));
    await remember();
    return true;
  }

  async function remove(library: Library): Promise<void> {
    await update((libraries) => libraries.filter(({ token }) => token !== library.token));
    await remember();
  }

  return { all, workspaces, recall, read, add, remove };
});
