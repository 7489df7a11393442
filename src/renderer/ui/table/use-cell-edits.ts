// What typing, pasting, filling and clearing do to the cells under the cursor.
import { onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import { headingOf } from '../../../core/reports/columns';
import { listed } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useShell } from '../../app/shell';
import { changesFor, editedText, tiled, withoutHeadings, type Sheet, type TableEditor } from './cell-changes';
import { copiedRows, copiedTable, type CopiedCell } from './clipboard-text';
import type { CellCursor } from './use-cell-cursor';

export type EditedSheet<Row> = Sheet<Row> & { editor: TableEditor<Row> };

export function useCellEdits<Row>(sheet: () => EditedSheet<Row>, cursor: CellCursor) {
  const [messages, shell] = [useMessages(), useShell()];
  /** Set while the cell at the cursor is being typed in. With `keepsArrows`, the arrow keys move through the text. */
  const typing = ref<{ text: string; keepsArrows: boolean }>();
  /** By a column's key, what has been entered in the empty last row. */
  const draft = shallowRef<Partial<Record<string, string>>>({});
  const hasDraft = (): boolean => Object.values(draft.value).some(Boolean);
  const isInNewRow = (): boolean => cursor.range.value.top === sheet().rows.length;
  const rowsInRange = (): Row[] => sheet().rows.slice(cursor.range.value.top, cursor.range.value.bottom + 1);
  const columnsInRange = () => sheet().columns.slice(cursor.range.value.left, cursor.range.value.right + 1);

  function textAt(index: number, columnIndex: number): string {
    const [row, column] = [sheet().rows[index], sheet().columns[columnIndex]!];
    return row === undefined ? (draft.value[column.key] ?? '') : editedText(column, row);
  }

  /** Returns false if the block is refused. One line in the empty last row only goes into the draft. */
  function write(title: string, block: string[][], { top, left }: { top: number; left: number }): boolean {
    const { rows, columns, editor } = sheet();
    try {
      const { changes, skipped } = changesFor(sheet(), block, top, left);
      if (top === rows.length && block.length === 1) {
        const cleared = columns.slice(left, left + block[0]!.length).map(({ key }) => [key, ''] as const);
        draft.value = { ...draft.value, ...Object.fromEntries(cleared), ...changes[0]?.given };
      } else if (changes.length > 0 && !editor.apply(title, changes)) return false;
      if (skipped.length > 0)
        messages.notify([`These columns cannot be edited, and were left out: ${listed(skipped.map(headingOf))}.`]);
      return true;
    } catch (error) {
      messages.fail('Nothing was changed', error);
      return false;
    }
  }

  const missingColumn = (): number =>
    sheet().columns.findIndex(({ key }) => key === sheet().editor.newRow?.missingIn(draft.value));

  /** Returns whether the row was added. */
  function addDraft(): boolean {
    if (!hasDraft()) return false;
    const given = draft.value;
    const changed = Object.fromEntries(Object.entries(given).filter(([, text]) => text));
    const isAdded = sheet().editor.apply('Add row', [{ given, changed }]);
    if (isAdded) draft.value = {};
    return isAdded;
  }

  const addDraftIfComplete = (): boolean => hasDraft() && missingColumn() < 0 && addDraft();

  /** Returns false, and leaves the text to be corrected, if it is refused. */
  function commit(fillsRange = false): boolean {
    const typed = typing.value;
    if (!typed) return true;
    typing.value = undefined;
    const [block, { row, column }] = [[[typed.text.trim()]], cursor.at.value];
    const isDone = fillsRange
      ? write('Fill cells', tiled(block, cursor.range.value), cursor.range.value)
      : write('Edit cell', block, { top: row, left: column });
    if (!isDone) typing.value = typed;
    return isDone;
  }

  const empty = (): void => void write('Clear cells', tiled([['']], cursor.range.value), cursor.range.value);

  // Saving applies what is being typed.
  const finish = (): void => void (commit() && addDraftIfComplete());
  const release = (): void => void (shell.applyTyping === finish && (shell.applyTyping = undefined));
  watch(
    () => !!typing.value || (hasDraft() && missingColumn() < 0),
    (isPending) => (isPending ? (shell.applyTyping = finish) : release()),
    { flush: 'sync' },
  );
  onBeforeUnmount(release);

  return {
    typing,
    draft,
    textAt,
    hasDraft,
    isInNewRow,
    rowsInRange,
    missingColumn,
    addDraft,
    addDraftIfComplete,
    commit,
    empty,
    /** Starts with `text`, or else with what the cell holds. Returns false if the cell cannot be edited. */
    startTyping(text?: string): boolean {
      const { row, column } = cursor.at.value;
      const { rows, columns, editor } = sheet();
      if (row === rows.length && !editor.newRow) return false;
      const isEditable = editor.editable.includes(columns[column]!.key);
      if (isEditable) typing.value = { text: text ?? textAt(row, column), keepsArrows: text === undefined };
      else messages.status = `The column "${columns[column]!.heading}" cannot be edited.`;
      return isEditable;
    },
    copy(): CopiedCell[][] {
      const [rows, columns] = [rowsInRange(), columnsInRange()];
      const isWhole = rows.length === sheet().rows.length && columns.length === sheet().columns.length;
      return (isWhole ? copiedTable : copiedRows)(columns, rows);
    },
    paste(cells: string[][]): void {
      const range = cursor.range.value;
      const block = tiled(withoutHeadings(cells, sheet().columns.slice(range.left)), range);
      const isDraft = isInNewRow() && block.length === 1;
      if (!write('Paste cells', block, range)) return;
      const { top: row, left: column } = range;
      if (isDraft) return void (addDraftIfComplete() && cursor.selectAdded({ row: row + 1, column }));
      cursor.selectAdded({ row, column }, { row: row + block.length - 1, column: column + block[0]!.length - 1 });
    },
    clear(): void {
      const { editor, columns } = sheet();
      if (editor.remove && !isInNewRow() && columnsInRange().length === columns.length) editor.remove(rowsInRange());
      else empty();
    },
    /** Repeats the range's first row. A range of one row takes the row above it. */
    fillDown(): void {
      const range = cursor.range.value;
      const source = range.top === range.bottom ? range.top - 1 : range.top;
      if (source < 0) return void (messages.status = 'There is no row above to fill down from.');
      const texts = columnsInRange().map((_, i) => textAt(source, range.left + i));
      write('Fill down', tiled([texts], range), range);
    },
  };
}

export type CellEdits<Row> = ReturnType<typeof useCellEdits<Row>>;
