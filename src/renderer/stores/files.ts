// Opening, saving and closing.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Opened } from '../../bridge/host';
import type { Command } from '../../core/commands';
import { newHarnessFile } from '../../core/document/new-file';
import { refuse } from '../../core/errors';
import { formatByName, unpack } from '../../core/package/archive';
import type { FileFormat } from '../../core/package/archive-types';
import { openWorkspace } from '../../core/package/workspace';
import { host } from '../host';
import { useDocument } from './document';
import { useMessages } from './messages';
import { useShell } from './shell';

export type Answer = 'save' | 'discard' | 'cancel';

interface LastEdit {
  command: Command;
  rename(stem: string): string;
}

export const useFiles = defineStore('files', () => {
  const [document, messages] = [useDocument(), useMessages()];
  const file = shallowRef<{ name: string; format: FileFormat; token?: string; isKbl?: boolean }>();
  const isBusy = ref(false);
  /** Set while the user is asked what to do with unsaved work. */
  const answer = shallowRef<(answer: Answer) => void>();

  async function guarded(failure: string, work: () => Promise<boolean>): Promise<boolean> {
    if (isBusy.value) return false;
    isBusy.value = true;
    messages.clearErrors();
    try {
      return await work();
    } catch (error) {
      messages.fail(failure, error);
      return false;
    } finally {
      isBusy.value = false;
    }
  }

  /** False where what was being typed is refused. */
  function applyTyping(): boolean {
    const apply = useShell().applyTyping;
    apply?.();
    return !apply || !messages.messages.some(({ level }) => level === 'error');
  }

  async function write(target: { name: string; format: FileFormat; token: string }): Promise<boolean> {
    const open = document.workspace!;
    const workspace = target.format === 'vec' ? open : open.asPackage();
    const { checkpoint } = workspace.history;
    await host.write(target.token, workspace.packRequest(target.format));
    workspace.history.markSaved(checkpoint);
    file.value = target;
    document.show(workspace);
    document.refresh();
    messages.status = `Saved ${target.name}`;
    return true;
  }

  /** `last` is an edit that is made only once a name is chosen, so that cancelling changes nothing. */
  async function saveAs(asPackage = document.workspace!.isPackage, last?: LastEdit): Promise<boolean> {
    if (!applyTyping()) return false;
    return guarded('Not saved', async () => {
      const { name, format: old, isKbl } = file.value!;
      const stem = name.replace(/(\.(kbl|vec|xml|vecpackage|zip|tar|tgz|gz))+$/i, '');
      const ending = asPackage ? '.vecpackage.zip' : '.vec';
      const suggested =
        (last?.rename(stem) ?? stem) + (isKbl || (asPackage && old === 'vec') ? ending : name.slice(stem.length));
      const target = await host.chooseTarget(suggested, asPackage ? 'package' : 'vec');
      if (!target) return false;
      const format = formatByName(target.name) ?? (asPackage && old === 'vec' ? 'zip' : old);
      if (format === 'vec' && document.workspace!.isPackage) {
        refuse("a .vec file would lose the package's other members; export the member from the package panel instead");
      }
      if (last) document.apply(last.command);
      return write({ ...target, format });
    });
  }

  async function save(): Promise<boolean> {
    if (!applyTyping()) return false;
    const { token, ...rest } = file.value!;
    return token === undefined ? saveAs() : guarded('Not saved', () => write({ ...rest, token }));
  }

  /** Whether nothing unsaved is left that the user wants. */
  async function mayClose(): Promise<boolean> {
    if (!applyTyping()) return false;
    if (!document.isDirty) return true;
    if (answer.value) return false;
    const chosen = await new Promise<Answer>((resolve) => (answer.value = resolve));
    answer.value = undefined;
    return chosen === 'save' ? (await save()) && !document.isDirty : chosen === 'discard';
  }

  /** A file that cannot be opened leaves the open one as it was. */
  async function open(read: () => Promise<Opened | undefined>): Promise<void> {
    if (!(await mayClose())) return;
    const checkpoint = document.workspace?.history.checkpoint;
    await guarded('Not opened', async () => {
      const opened = await read();
      if (!opened) return false;
      const workspace = openWorkspace(opened.source);
      if (document.workspace?.history.checkpoint !== checkpoint) refuse('the open file was edited meanwhile');
      const isKbl = workspace.imports.length > 0;
      // Without a token, Save asks for a name.
      file.value = {
        name: opened.source.name,
        format: opened.source.format,
        token: isKbl ? undefined : opened.token,
        isKbl,
      };
      workspace.libraries = document.workspace?.libraries ?? [];
      document.show(workspace);
      messages.clear();
      messages.status = '';
      messages.notify([
        ...workspace.notices,
        ...workspace.faults.map((fault) => `Kept as it is, but not read: ${fault}.`),
      ]);
      return true;
    });
  }

  function create(): Promise<void> {
    return open(() => Promise.resolve({ source: unpack('New harness.vec', newHarnessFile().tree.toBytes()) }));
  }

  function addLibraries(): Promise<boolean> {
    return guarded('Library not added', async () => {
      const added = (await host.chooseMembers(true)).map(({ name, bytes }) => openWorkspace(unpack(name, bytes)));
      const workspace = document.workspace!;
      const kept = workspace.libraries.filter(({ name }) => !added.some((each) => each.name === name));
      workspace.libraries = [...kept, ...added];
      document.refresh();
      messages.notify(added.flatMap(({ faults }) => faults.map((fault) => `Not read: ${fault}.`)));
      useShell().tab = 'parts';
      return true;
    });
  }

  async function close(): Promise<void> {
    if (!(await mayClose())) return;
    file.value = undefined;
    document.show(undefined);
    messages.clear();
  }

  return { file, isBusy, answer, guarded, create, addLibraries, open, save, saveAs, close, mayClose };
});
