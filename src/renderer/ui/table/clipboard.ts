// Gives the clipboard's keys and menu items to the table that has the focus, ahead of the rest of the window.
import type { Directive } from 'vue';
import { present } from '../../../core/lists';
import { counted } from '../../../core/wording';
import { offerEntries, type ControlEntry } from '../../app/context-menu';
import { useMessages } from '../../app/messages';
import { host } from '../../host';
import { asHtmlTable, asTabSeparated, decimalMarkOf, parseTabSeparated, type CopiedCell } from './clipboard-text';

export interface ClipboardUse {
  copy(): CopiedCell[][];
  /** Runs after the copy of a cut. */
  clear?(): void;
  paste?(cells: string[][]): void;
  /** What else the context menu offers for the cells. */
  entries?: ControlEntry[];
}

function write(data: DataTransfer, cells: CopiedCell[][]): void {
  if (cells.length === 0) return;
  data.setData('text/plain', asTabSeparated(cells, decimalMarkOf()));
  data.setData('text/html', asHtmlTable(cells, decimalMarkOf()));
  useMessages().status = `Copied ${counted(cells.length, 'line')} of ${counted(cells[0]!.length, 'cell')}`;
}

function hasSelectedText(table: HTMLElement): boolean {
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && table.contains(selection.anchorNode);
}

/** Returns a function that ends the table's use of the clipboard. */
function shareClipboard(table: HTMLElement, use: () => ClipboardUse): () => void {
  const hasFocus = (): boolean =>
    table.contains(document.activeElement) && !document.activeElement!.matches('input, textarea');

  function onClipboard(event: ClipboardEvent): void {
    const { copy, clear, paste } = use();
    if (!hasFocus() || (event.type === 'paste' && !paste)) return;
    event.stopImmediatePropagation();
    if (event.type === 'copy' && hasSelectedText(table)) return;
    event.preventDefault();
    if (event.type !== 'paste') write(event.clipboardData!, copy());
    if (event.type === 'cut') clear?.();
    const text = event.type === 'paste' && event.clipboardData!.getData('text/plain');
    if (text) paste!(parseTabSeparated(text));
  }

  // The window's shortcuts must not take these keys, or the browser would send no clipboard event.
  function onKey(event: KeyboardEvent): void {
    const keys = use().paste ? /^[cxv]$/i : /^[cx]$/i;
    if ((event.ctrlKey || event.metaKey) && !event.shiftKey && keys.test(event.key)) event.stopPropagation();
  }

  function sendEvent(type: 'copy' | 'cut'): void {
    if (!hasFocus()) table.focus({ preventScroll: true });
    document.execCommand(type);
  }

  async function pasteFromMenu(): Promise<void> {
    const text = await host.clipboardText();
    if (text) use().paste!(parseTabSeparated(text));
    else useMessages().explain('The clipboard holds no cells.');
  }

  function onContextMenu(event: MouseEvent): void {
    const { clear, paste, entries = [] } = use();
    const failed = (error: unknown): void => useMessages().fail('Nothing was pasted', error);
    offerEntries(event, [
      ...present([
        clear && { label: 'Cut', shortcut: 'CmdOrCtrl+X', run: () => sendEvent('cut') },
        { label: paste ? 'Copy' : 'Copy as cells', shortcut: 'CmdOrCtrl+C', run: () => sendEvent('copy') },
        paste && { label: 'Paste', shortcut: 'CmdOrCtrl+V', run: () => void pasteFromMenu().catch(failed) },
      ]),
      ...entries,
    ]);
  }

  const listening = new AbortController();
  const { signal } = listening;
  // A clipboard event goes to wherever text was last selected, which need not be the element with the focus.
  for (const type of ['copy', 'cut', 'paste'] as const)
    window.addEventListener(type, onClipboard, { capture: true, signal });
  table.addEventListener('keydown', onKey, { signal });
  table.addEventListener('contextmenu', onContextMenu, { signal });
  return () => listening.abort();
}

/** `innerText` breaks the line between the pieces of a link, such as X1 and :12. */
const textWithWholeLinks = (cell: HTMLElement): string =>
  [...cell.querySelectorAll('button')].reduce(
    (text, link) => text.replace(link.innerText.trim(), () => (link.textContent ?? '').trim()),
    cell.innerText.trim(),
  );

function shownText(cell: HTMLTableCellElement): CopiedCell {
  const text = cell.querySelector<HTMLInputElement>('input:not([type=checkbox])')?.value ?? textWithWholeLinks(cell);
  return /^-?(0|[1-9]\d*)\.\d+$/.test(text) && cell.matches('.number, :has([inputmode=decimal])') ? Number(text) : text;
}

const shownCells = (table: HTMLTableElement): CopiedCell[][] =>
  [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => [shownText(cell), ...Array<string>(cell.colSpan - 1).fill('')]),
  );

const users = new WeakMap<HTMLElement, { use: ClipboardUse | undefined; stop: () => void }>();

/** `v-clipboard` on a `<table>` copies what it shows. Any other element says what to copy. */
export const vClipboard: Directive<HTMLElement, ClipboardUse | undefined> = {
  mounted(element, { value }) {
    // A click must be able to give it the focus.
    if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
    const asShown = { copy: () => shownCells(element as HTMLTableElement) };
    users.set(element, { use: value, stop: shareClipboard(element, () => users.get(element)!.use ?? asShown) });
  },
  updated: (element, { value }) => void (users.get(element)!.use = value),
  unmounted: (element) => users.get(element)!.stop(),
};
