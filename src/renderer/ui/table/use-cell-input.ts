// The keys and the pointer in a table that edits, as a spreadsheet has them.
import { cellAfter, type Cell, type CellCursor } from './use-cell-cursor';
import type { CellEdits } from './use-cell-edits';

interface Grid {
  pageRows(): number;
  columnCount(): number;
  focus(): void;
  /** Called when the user has moved the cursor or the range's corner. */
  moved(): void;
  /** Enter was pressed on a cell that cannot be edited. */
  activate(event: KeyboardEvent): void;
}

const FIRST: Cell = { row: 0, column: 0 };
const LAST: Cell = { row: Infinity, column: Infinity };

/** On Windows, AltGr comes as Ctrl and Alt. */
const isCharacter = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean =>
  key.length === 1 && !metaKey && (ctrlKey ? altKey : !altKey || navigator.userAgent.includes('Mac'));

export function useCellInput<Row>(cursor: CellCursor, edits: CellEdits<Row>, grid: Grid) {
  /** The column in which a run of Tabs began. Enter returns to it. */
  let tabbedFrom: number | undefined;
  let isDragging = false;

  function select(from: Cell, to = from): void {
    tabbedFrom = undefined;
    cursor.select(from, to);
    if (!edits.isInNewRow()) edits.addDraftIfComplete();
    grid.moved();
  }

  /** Returns false at either end of the row, where Tab leaves the table. */
  function tab(by: number): boolean {
    const { row, column } = cursor.at.value;
    if (column + by < 0 || column + by >= grid.columnCount()) return false;
    const first = tabbedFrom ?? column;
    select({ row, column: column + by });
    tabbedFrom = first;
    return true;
  }

  function enter(by: number): void {
    const { row } = cursor.at.value;
    const column = tabbedFrom ?? cursor.at.value.column;
    if (by < 0 || !edits.isInNewRow() || !edits.hasDraft()) return select({ row: row + by, column });
    const missing = edits.missingColumn();
    if (missing >= 0) cursor.select({ row, column: missing });
    else if (edits.addDraft()) cursor.selectAdded({ row: row + 1, column });
    tabbedFrom = edits.hasDraft() ? column : undefined;
    grid.moved();
  }

  function escape(): boolean {
    if (edits.hasDraft()) edits.draft.value = {};
    else if (!cursor.isOneCell.value) select(cursor.at.value);
    else return false;
    return true;
  }

  /** Returns whether the key was used. */
  function runKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { at, corner } = cursor;
    const command = (event.ctrlKey || event.metaKey) && !event.altKey && !shiftKey ? key.toLowerCase() : undefined;
    const target = cellAfter(event, shiftKey ? corner.value : at.value, grid.pageRows());
    if (target) select(shiftKey ? at.value : target, target);
    else if (key === 'Tab') return tab(shiftKey ? -1 : 1);
    else if (key === 'Escape') return escape();
    else if (key === 'Enter' && edits.isInNewRow() && edits.hasDraft()) enter(1);
    else if (key === 'Enter' || key === 'F2') void (edits.startTyping() || (key === 'Enter' && grid.activate(event)));
    else if (key === 'Delete') edits.clear();
    else if (key === 'Backspace') edits.startTyping('');
    else if (command === 'a') select(FIRST, LAST);
    else if (command === 'd') edits.fillDown();
    else if (command === ' ') select({ ...at.value, row: 0 }, { ...corner.value, row: Infinity });
    else if (key === ' ' && shiftKey) select({ ...at.value, column: 0 }, { ...corner.value, column: Infinity });
    else if (isCharacter(event)) edits.startTyping(key.trim());
    else return false;
    return true;
  }

  /** Returns whether the key was used. The others belong to the text field. */
  function runKeyWhileTyping(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const typing = edits.typing.value!;
    const isArrow = /^Arrow(Up|Down)$/.test(key) || (/^Arrow/.test(key) && !typing.keepsArrows && !shiftKey);
    const fillsRange = key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (key === 'F2') typing.keepsArrows = !typing.keepsArrows;
    else if (key === 'Escape') edits.typing.value = undefined;
    else if (key !== 'Enter' && key !== 'Tab' && !isArrow) return false;
    else if (!edits.commit(fillsRange)) return true;
    else if (isArrow) runKey(event);
    else if (key === 'Tab') tab(shiftKey ? -1 : 1);
    else if (!fillsRange) enter(shiftKey ? -1 : 1);
    if (!edits.typing.value) grid.focus();
    return true;
  }

  return {
    onKey(event: KeyboardEvent): void {
      if (event.isComposing) return;
      if (edits.typing.value ? runKeyWhileTyping(event) : runKey(event)) event.preventDefault();
    },
    /** A refused text is dropped, because its field cannot keep the focus. */
    onFieldBlur(): void {
      if (document.hasFocus() && !edits.commit()) edits.typing.value = undefined;
    },
    onPointerDown(cell: Cell, event: PointerEvent): void {
      if ((event.target as Element).closest('input, button')) return;
      if (!edits.commit()) edits.typing.value = undefined;
      isDragging = event.button === 0;
      if (isDragging || !cursor.covers(cell.row, cell.column)) select(event.shiftKey ? cursor.at.value : cell, cell);
    },
    onPointerEnter(cell: Cell, event: PointerEvent): void {
      isDragging &&= event.buttons === 1;
      if (isDragging) select(cursor.at.value, cell);
    },
  };
}
