// Opening, saving and closing.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { FILE_ENDINGS, isWireListName, type OpenedFile } from '../../bridge/host';
import type { Command } from '../../core/commands';
import { newHarnessFile } from '../../core/document/new-file';
import { refuse } from '../../core/errors';
import { present } from '../../core/lists';
import { formatByName, loneFile } from '../../core/package/archive/archive';
import { openWorkspace } from '../../core/package/workspace';
import { useMessages } from '../app/messages';
import { useShell } from '../app/shell';
import { useLayouts } from '../drawing/layouts/store';
import { host } from '../host';
import { BaseIds } from './base-ids';
import { useDocument } from './document';
import { Journal } from './journal';
import { useLibraries } from './libraries';
import { useLongEdit } from './long-edit';
import { useOpening, type LoadedDocument, type DocumentFile } from './opening';
import { isSmall } from './slices';

export type UnsavedAnswer = 'save' | 'discard' | 'cancel';
export type ConflictAnswer = 'overwrite' | 'saveAs' | 'cancel';

/** On all but small files, the journal waits so long, so that the edit is drawn first. */
const JOURNAL_DELAY_MS = 50;
const ENDINGS = new RegExp(`(\\.(vecpackage|${Object.values(FILE_ENDINGS).flat().join('|')}))+$`, 'i');

/** An edit that is made only once the user has chosen a name to save as, so that cancelling changes nothing. */
interface EditBeforeSaving {
  command: Command;
  /** Returns the name to suggest, without its endings. */
  rename(stem: string): string;
}

/** Shows a question by setting `question` to the function that its dialog answers with. */
async function ask<T>(question: { value?: (answer: T) => void }): Promise<T> {
  const chosen = await new Promise<T>((resolve) => (question.value = resolve));
  question.value = undefined;
  return chosen;
}

export const useFiles = defineStore('files', () => {
  const [document, messages, opening] = [useDocument(), useMessages(), useOpening()];
  const [layouts, libraries, longEdit] = [useLayouts(), useLibraries(), useLongEdit()];
  const file = shallowRef<DocumentFile>();
  const isBusy = ref(false);
  /** Set while the user is asked what to do with unsaved work. */
  const answerUnsaved = shallowRef<(answer: UnsavedAnswer) => void>();
  /** Set while the user is asked about a file that somebody else has changed. */
  const answerConflict = shallowRef<(answer: ConflictAnswer) => void>();
  /** The wire list that was last opened as if it were a harness. Its import takes over from here. */
  const openedWireList = shallowRef<OpenedFile>();
  let bases = new BaseIds();

  const journal = new Journal(
    () => (document.isDirty ? { workspace: document.workspace!, file: file.value!, bases } : undefined),
    (error) => messages.fail('Your edits would not survive a crash, so save them soon', error),
    () => longEdit.running?.ended,
  );
  watch(
    () => document.current,
    () =>
      void (isSmall(document.workspace) ? journal.update() : setTimeout(() => void journal.update(), JOURNAL_DELAY_MS)),
    { flush: 'sync' },
  );

  /** Runs one file operation at a time. An error is shown as a message that starts with `failure`. */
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

  /** Returns false, and writes nothing, if somebody else has changed the file since it had the target's stamp. */
  async function write(target: DocumentFile & { token: string }): Promise<boolean> {
    while (longEdit.running) await longEdit.running.ended;
    const open = document.workspace!;
    const workspace = target.format === 'vec' ? open : open.asPackage();
    const { checkpoint } = workspace.history;
    const { snapshot, sent } = bases.snapshot(workspace);
    const keepLayouts = layouts.prepareSave(workspace);
    await sent;
    const stamp = await host.save(target.token, snapshot, target.format, target.stamp);
    if (stamp === undefined) return false;
    document.markSaved(checkpoint);
    keepLayouts();
    file.value = { ...target, stamp };
    document.show(workspace);
    await journal.update();
    messages.status = `Saved ${target.name}`;
    return true;
  }

  async function saveAs(asPackage = document.workspace!.isPackage, edit?: EditBeforeSaving): Promise<boolean> {
    if (!document.applyTyping()) return false;
    return guarded('Not saved', async () => {
      const { name, format: old, isKbl } = file.value!;
      const stem = name.replace(ENDINGS, '');
      const ending = asPackage ? '.vecpackage.zip' : '.vec';
      const suggested =
        (edit?.rename(stem) ?? stem) + (isKbl || (asPackage && old === 'vec') ? ending : name.slice(stem.length));
      const target = await host.chooseTarget(suggested, asPackage ? 'package' : 'vec');
      if (!target) return false;
      const format = formatByName(target.name) ?? (asPackage && old === 'vec' ? 'zip' : old);
      if (format === 'vec' && document.workspace!.isPackage) {
        refuse("a .vec file would lose the package's other members; export the member from the package panel instead");
      }
      if (edit) document.apply(edit.command);
      return write({ ...target, format });
    });
  }

  async function save(): Promise<boolean> {
    if (!document.applyTyping()) return false;
    const { token, ...rest } = file.value!;
    if (token === undefined) return saveAs();
    let chosen: ConflictAnswer | undefined;
    const isSaved = await guarded('Not saved', async () => {
      if (await write({ ...rest, token })) return true;
      chosen = await ask(answerConflict);
      return chosen === 'overwrite' && write({ ...rest, token, stamp: undefined });
    });
    return chosen === 'saveAs' ? saveAs() : isSaved;
  }

  /** Asks the user about unsaved work. Returns true once there is none, or the user has discarded it. */
  async function mayClose(): Promise<boolean> {
    longEdit.running?.cancel?.();
    while (longEdit.running) await longEdit.running.ended;
    if (!document.applyTyping()) return false;
    if (!document.isDirty) return true;
    if (answerUnsaved.value) return false;
    const chosen = await ask(answerUnsaved);
    return chosen === 'save' ? (await save()) && !document.isDirty : chosen === 'discard';
  }

  function show(loaded?: LoadedDocument): void {
    const old = bases;
    bases = new BaseIds(loaded && [loaded.workspace.contents.source.bytes, loaded.id]);
    file.value = loaded?.file;
    if (loaded) loaded.workspace.libraries = libraries.workspaces;
    document.show(loaded?.workspace);
    messages.clear();
    messages.status = '';
    messages.notify(loaded?.notices ?? []);
    if (loaded) void libraries.recall();
    // The journal may still be writing the old document's bases.
    void journal.update().then(() => old.release());
  }

  /** Replaces the open file. If `load` fails, the open file stays as it was. */
  async function replace(
    failure: string,
    load: () => Promise<LoadedDocument | undefined>,
    isDiscarded = false,
  ): Promise<boolean> {
    if (isBusy.value || !(isDiscarded || (await mayClose()))) return false;
    const checkpoint = document.workspace?.history.checkpoint;
    return guarded(failure, async () => {
      const loaded = await load();
      if (!loaded) return false;
      await layouts.recall(loaded.workspace);
      while (longEdit.running) await longEdit.running.ended;
      if (document.workspace?.history.checkpoint !== checkpoint) {
        void host.release(present([loaded.id]));
        refuse('the open file was edited meanwhile');
      }
      show(loaded);
      return true;
    });
  }

  async function open(choose: () => Promise<OpenedFile | undefined>): Promise<void> {
    let wireList: OpenedFile | undefined;
    await replace('Not opened', async () => {
      const opened = await choose();
      if (opened && isWireListName(opened.name)) wireList = opened;
      else return opened && opening.load(opened);
    });
    if (wireList) openedWireList.value = wireList;
  }

  /** With `isDiscarded`, the user has already given up the unsaved work, and is not asked again. */
  function create(stem = 'New harness', isDiscarded = false): Promise<boolean> {
    const source = loneFile(`${stem}.vec`, newHarnessFile().tree.toBytes());
    const file = { name: source.name, format: source.format };
    return replace(
      'Not opened',
      () => Promise.resolve({ workspace: openWorkspace(source), file, notices: [] }),
      isDiscarded,
    );
  }

  async function restore(id: string): Promise<boolean> {
    const isRestored = await replace('Not restored', () => opening.restore(id));
    if (isRestored) void journal.takeOver(id);
    return isRestored;
  }

  function addLibraries(): Promise<boolean> {
    return guarded('Library not added', async () => {
      if (!(await libraries.add())) return false;
      useShell().tab = 'parts';
      return true;
    });
  }

  async function close(): Promise<void> {
    if (!isBusy.value && (await mayClose())) show();
  }

  return {
    file,
    /** The file's name without its endings, for naming an export. */
    stem: computed(() => file.value?.name.replace(ENDINGS, '')),
    isBusy,
    answerUnsaved,
    answerConflict,
    openedWireList,
    guarded,
    create,
    addLibraries,
    open,
    restore,
    save,
    saveAs,
    close,
    mayClose,
  };
});
