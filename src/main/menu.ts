import { BrowserWindow, Menu, type KeyboardEvent, type MenuItemConstructorOptions } from 'electron';
import { infoOfAction, MENUS, type ActionId } from '../renderer/app/action-list';

const isMac = process.platform === 'darwin';
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };
const ROLES: Record<string, MenuItemConstructorOptions[]> = {
  File: isMac ? [] : [SEPARATOR, { role: 'quit' }],
  Edit: [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
  View: [SEPARATOR, { role: 'togglefullscreen' }],
};

export function installMenu(run: (action: ActionId) => void): (disabled: readonly ActionId[]) => void {
  function choose(id: ActionId, event: KeyboardEvent | undefined): void {
    // Only macOS hands a key to the menu, and only one that the page has left alone: undo is then meant for a field.
    if (event?.triggeredByAccelerator && (id === 'undo' || id === 'redo'))
      BrowserWindow.getAllWindows()[0]?.webContents[id]();
    else run(id);
  }
  const item = (id: ActionId): MenuItemConstructorOptions => {
    const { label, shortcut } = infoOfAction(id);
    // The renderer handles the keys, so that they do not fire while the user types. macOS cannot show a shortcut
    // without taking it, so there the plain letters are not shown.
    const accelerator = isMac && !shortcut?.includes('+') ? undefined : shortcut;
    return { id, label, accelerator, registerAccelerator: false, click: (_item, _window, event) => choose(id, event) };
  };
  const menu = Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' as const }] : []),
    ...Object.entries(MENUS).map(([label, groups]) => ({
      label: `&${label}`,
      submenu: [...groups.flatMap((group) => [SEPARATOR, ...group.map(item)]).slice(1), ...(ROLES[label] ?? [])],
    })),
  ]);
  Menu.setApplicationMenu(menu);
  const items = Object.values(MENUS)
    .flat(2)
    .map((id) => [id, menu.getMenuItemById(id)!] as const);
  return (disabled) => {
    for (const [id, each] of items) each.enabled = !disabled.includes(id);
  };
}
