import { useLongEdit } from '../document/long-edit';
import { useActiveTool } from '../drawing/tools';
import { useTool } from '../drawing/tools/shared/store';
import { ACTION_IDS, infoOfAction, type ActionId } from './action-list';
import { useActions } from './actions';
import { useMessages } from './messages';
import { focusNextRegion } from './regions';

export const TEXT_FIELDS = 'input:not([type=checkbox], [type=radio]), select, textarea';

const SECOND_SHORTCUTS: Record<string, ActionId> = {
  'CmdOrCtrl+Y': 'redo',
  'CmdOrCtrl+Shift+P': 'palette',
  '+': 'zoomIn',
};

/** Fields and tables copy and paste by themselves. */
export const hasOwnClipboard = (focused: Element | null): boolean =>
  !!focused?.closest(`${TEXT_FIELDS}, [role=grid], table, [role=dialog], [role=alertdialog]`);

/** Whether the key is left to the browser, which then copies text or sends a paste event. */
function isForClipboard(action: ActionId | undefined, target: Element): boolean {
  const hasSelectedText = !!getSelection()?.toString() && !target.closest('[role=application], [role=listbox]');
  if (action === 'copyBranch') return hasSelectedText || hasOwnClipboard(target);
  return action === 'pasteBranch' || (action === 'duplicateBranch' && hasOwnClipboard(target));
}

function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): ActionId | undefined {
  if (altKey && (ctrlKey || metaKey || shiftKey)) return undefined;
  const name = key.length === 1 ? key.toUpperCase() : key;
  const pressed = altKey
    ? `Alt+${name.replace('Arrow', '')}`
    : ctrlKey || metaKey
      ? `CmdOrCtrl+${shiftKey ? 'Shift+' : ''}${name}`
      : name;
  return SECOND_SHORTCUTS[pressed] ?? ACTION_IDS.find((id) => infoOfAction(id).shortcut === pressed);
}

/**
 * The keyboard types the offset while a tool points at a segment, and the length while a segment is being drawn. Returns
 * whether the key was used for that.
 */
function typeOffset({ key }: KeyboardEvent): boolean {
  const tool = useTool();
  if (!tool.pick && !tool.isTypingLength) return false;
  // A minus sign is taken so that it can be refused: "-20" must not zoom and then place at 20.
  if (/^[\d.,-]$/.test(key)) tool.typed += key;
  else if (key === 'Delete') tool.typed = '';
  else if (key === 'Backspace') tool.typed = tool.typed.slice(0, -1);
  else if (key.toUpperCase() === 'E') tool.fromEnd = !tool.fromEnd;
  else return false;
  return true;
}

function escape(isTyping: boolean): void {
  const tool = useTool();
  if (tool.typed) tool.typed = '';
  // In a field, Escape restores the text and leaves the selection.
  else if (!isTyping || tool.tool !== 'select') useActiveTool().tool.cancel();
}

/** While a tool is active, a stray key must neither discard its half-filled form nor edit a selection that is hidden. */
function mayRunByPlainKey(action: ActionId): boolean {
  const { tool } = useTool();
  if (tool === 'select' || /^(fit|zoom)/.test(action)) return true;
  return tool !== 'splice' && action.endsWith('Tool') && action !== `${tool}Tool`;
}

export function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.defaultPrevented || target.closest('[role=dialog], [role=alertdialog], [role=menu]')) return;
  if (useLongEdit().running) return;
  const isTyping = target.matches(TEXT_FIELDS);
  // On a Mac, Option and an arrow move through the words of a field.
  const hasModifier = event.ctrlKey || event.metaKey || (event.altKey && !navigator.userAgent.includes('Mac'));
  const action = actionFor(event);
  if (isForClipboard(action, target)) return;
  const { tool } = useActiveTool();
  const isForTool = !isTyping && !hasModifier;
  const isEnter = event.key === 'Enter' && !target.closest('form');

  if (event.key === 'Escape') escape(isTyping);
  else if (action === 'userGuide') {
    event.preventDefault();
    useActions().run(action);
  } else if (event.key === 'F6') {
    event.preventDefault();
    focusNextRegion(event.shiftKey);
  } else if (isForTool && (isEnter ? tool.confirm() : typeOffset(event))) event.preventDefault();
  else if (isEnter && tool.submit && !target.closest('button')) tool.submit();
  // Plain keys and undo belong to a field while it is being typed in.
  else if (action && (!isTyping || (hasModifier && !/^(undo|redo)$/.test(action)))) {
    if (!hasModifier && !mayRunByPlainKey(action))
      return useMessages().explain(`“${infoOfAction(action).label}” must wait until Esc has ended the active tool.`);
    event.preventDefault();
    useActions().run(action);
  }
}
