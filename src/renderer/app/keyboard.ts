import { useLongEdit } from '../document/long-edit';
import { useSelection } from '../document/selection';
import { confirmTool } from '../drawing/tools/confirm';
import { useDrawTool } from '../drawing/tools/draw-tool';
import { usePlacing } from '../drawing/tools/placing';
import { useTool } from '../drawing/tools/tool';
import { useSpliceForm } from '../features/splices/splice-form';
import { useWireForm } from '../features/wires/wire-form';
import { ACTION_IDS, infoOfAction, type ActionId } from './action-list';
import { useActions } from './actions';
import { focusNextRegion } from './regions';

const SECOND_SHORTCUTS: Record<string, ActionId> = {
  'CmdOrCtrl+Y': 'redo',
  'CmdOrCtrl+Shift+P': 'palette',
  '+': 'zoomIn',
};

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

function isFormReady(): boolean {
  const tool = useTool();
  return tool.tool === 'splice' ? !!useSpliceForm().spot : tool.isPlacing && usePlacing().isAwaitingChoice;
}

/**
 * The keyboard types the offset while a tool points at a segment, and the length while a segment is being drawn. Returns
 * whether the key was used for that.
 */
function typeOffset({ key }: KeyboardEvent): boolean {
  const tool = useTool();
  if (!tool.pick && !tool.isTypingLength && !(tool.tool === 'draw' && key === 'Enter')) return false;
  // A minus sign is taken so that it can be refused: "-20" must not zoom and then place at 20.
  if (/^[\d.,-]$/.test(key)) tool.typed += key;
  else if (key === 'Delete') tool.typed = '';
  else if (key === 'Backspace') tool.typed = tool.typed.slice(0, -1);
  else if (key.toUpperCase() === 'E') tool.fromEnd = !tool.fromEnd;
  else if (key === 'Enter' && (tool.typed || !isFormReady())) confirmTool();
  else return false;
  return true;
}

function escape(isTyping: boolean): void {
  const tool = useTool();
  if (tool.typed) tool.typed = '';
  else if (tool.isTypingLength) useDrawTool().start = undefined;
  else if (tool.tool !== 'select' || tool.dragged || tool.draggedLocation) tool.choose('select');
  else if (!isTyping) useSelection().select(undefined);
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
  const isTyping = target.matches('input:not([type=checkbox], [type=radio]), select, textarea');
  // On a Mac, Option and an arrow move through the words of a field.
  const hasModifier = event.ctrlKey || event.metaKey || (event.altKey && !navigator.userAgent.includes('Mac'));
  const action = actionFor(event);
  const { tool } = useTool();

  if (event.key === 'Escape') escape(isTyping);
  else if (event.key === 'F6') {
    event.preventDefault();
    focusNextRegion(event.shiftKey);
  } else if (!isTyping && !hasModifier && !(event.key === 'Enter' && target.closest('form')) && typeOffset(event))
    event.preventDefault();
  else if (event.key === 'Enter' && tool === 'splice' && !target.closest('form, button')) useSpliceForm().submit();
  else if (event.key === 'Enter' && tool === 'wire' && !target.closest('form, button')) useWireForm().submit();
  else if (event.key === 'Enter' && isFormReady() && !target.closest('form, button')) usePlacing().finish();
  // Plain keys and undo belong to a field while it is being typed in.
  else if (
    action &&
    (hasModifier ? !isTyping || !/^(undo|redo)$/.test(action) : !isTyping && mayRunByPlainKey(action))
  ) {
    event.preventDefault();
    useActions().run(action);
  }
}
