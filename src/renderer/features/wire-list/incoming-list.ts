// The ways by which a wire list reaches the window: a chosen, dropped or opened file, or pasted cells.
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { OpenedFile } from '../../../bridge/host';
import { withContext } from '../../../core/errors';
import type { ListSource, WireListReading } from '../../../core/wire-list/types';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import { useLongEdit } from '../../document/long-edit';
import { host } from '../../host';
import { fetchStored } from '../../host/chunks';

export interface IncomingList {
  /** Pasted cells have none. */
  fileName?: string;
  source: ListSource;
  /** How it reads without any correction. */
  plainReading: WireListReading;
  /** The user meant to open it in place of the open file. */
  isForNewHarness?: boolean;
}

const FAILURE = 'Not imported';

/** Whether pasted text is meant for an import: it has several cells or several lines. */
export const hasCells = (text: string): boolean => /[\t\n]/.test(text.trim());

export const useIncomingList = defineStore('incomingList', () => {
  const [document, files, messages] = [useDocument(), useFiles(), useMessages()];
  /** Set while the preview shows it. */
  const list = shallowRef<IncomingList>();

  /** Refuses a list that is empty, so that the preview always has something to show. */
  async function show(next: Omit<IncomingList, 'plainReading'>): Promise<boolean> {
    const { readWireList } = await import('../../../core/wire-list');
    const plainReading = withContext(next.fileName ?? 'the pasted cells', () => readWireList(next.source));
    list.value = { ...next, plainReading };
    return true;
  }

  async function load(choose: () => Promise<OpenedFile | undefined>, isForNewHarness = false): Promise<void> {
    if (!document.applyTyping()) return;
    await files.guarded(FAILURE, async () => {
      const file = await choose();
      if (!file) return false;
      const fetched = fetchStored(file, () => undefined, new AbortController().signal);
      const bytes = await fetched.finally(() => host.release([file.id]));
      const { loadWireList } = await import('../../../core/wire-list');
      return show({ fileName: file.name, source: await loadWireList(bytes), isForNewHarness });
    });
  }

  /** An editable table takes its cells before this sees the event. */
  function paste(event: ClipboardEvent): void {
    const focused = window.document.activeElement;
    const isTaken = focused?.closest('input:not([type=checkbox], [type=radio]), textarea, [role$=dialog]');
    if (event.defaultPrevented || isTaken || useLongEdit().running) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (hasCells(text)) void files.guarded(FAILURE, () => show({ source: { text } }));
    else if (!document.workspace) messages.fail('Nothing was pasted', 'the clipboard holds no cells of a wire list');
  }

  watch(
    () => files.openedWireList,
    (file) => void load(() => Promise.resolve(file), true),
  );

  return {
    list,
    paste,
    choose: () => load(() => host.chooseWireList()),
    drop: (file: File) => load(() => host.openDropped(file)),
  };
});
