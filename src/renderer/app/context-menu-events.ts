// Opens the context menu in lists, trees, tables and links, and by the menu key. The 2D and 3D views find the element
// under the pointer themselves.
import { onBeforeUnmount } from 'vue';
import { useSelection } from '../document/selection';
import { useWindowEvent } from '../ui/use-window-event';
import { entriesOffered, isMenuKey, useContextMenu } from './context-menu';
import { TEXT_FIELDS } from './keyboard';

const POPUPS = '[role=dialog], [role=alertdialog], [role=menu]';

export function useContextMenuEvents(): void {
  const [menu, selection] = [useContextMenu(), useSelection()];
  let opening: ReturnType<typeof setTimeout> | undefined;

  function onContextMenu(event: MouseEvent): void {
    const target = event.target as Element;
    const text = getSelection();
    const isOnText = text && !text.isCollapsed && text.containsNode(target, true) && !selection.hovered;
    if (event.defaultPrevented || target.matches(TEXT_FIELDS) || (isOnText && !isMenuKey(event))) return;
    event.preventDefault();
    if (target.closest(POPUPS)) return;
    const place = {
      at: [event.clientX, event.clientY],
      background: 'window',
      entries: entriesOffered(event),
    } satisfies Parameters<typeof menu.openOn>[1];
    if (selection.hovered) return menu.openOn(selection.hovered, place);
    // A row that has just selected itself is marked only after the next rendering.
    clearTimeout(opening);
    opening = setTimeout(() => {
      const isForSelection = target.closest('[role=option], [role=row]')
        ? target.closest('[aria-selected=true]')
        : isMenuKey(event) || target.closest('[aria-label=Inspector]');
      if (isForSelection) menu.openOnSelection(place);
      else menu.openOn(undefined, place);
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const focused = event.target as Element;
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return;
    if (focused.matches(TEXT_FIELDS) || focused.closest(POPUPS)) return;
    event.preventDefault();
    const target = document.getElementById(focused.getAttribute('aria-activedescendant') ?? '') ?? focused;
    const { left, top, width, height } = target.getBoundingClientRect();
    const [clientX, clientY] = [left + Math.min(width / 2, 200), top + height / 2];
    selection.hover(undefined);
    target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }));
  }

  useWindowEvent('contextmenu', onContextMenu);
  useWindowEvent('keydown', onKeyDown);
  onBeforeUnmount(() => {
    clearTimeout(opening);
    menu.opened = undefined;
  });
}
