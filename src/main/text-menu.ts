import { Menu, type BrowserWindow, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron';

/** Electron shows no context menu by itself, not even in a text field. */
export function showTextMenu(
  window: BrowserWindow,
  { isEditable, selectionText, editFlags, x, y }: ContextMenuParams,
): void {
  if (!isEditable && !selectionText) return;
  const copy: MenuItemConstructorOptions = { role: 'copy', enabled: editFlags.canCopy };
  const items: MenuItemConstructorOptions[] = isEditable
    ? [
        { role: 'cut', enabled: editFlags.canCut },
        copy,
        { role: 'paste', enabled: editFlags.canPaste },
        { role: 'selectAll' },
      ]
    : [copy];
  Menu.buildFromTemplate(items).popup({ window, x, y });
}
