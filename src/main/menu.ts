// The native menu. The renderer declares its actions, and main adds the items that Electron itself carries out.
import { BrowserWindow, Menu, type KeyboardEvent, type MenuItem, type MenuItemConstructorOptions } from 'electron';
import type { MenuData, MenuItemData } from '../bridge/menu';

const isMac = process.platform === 'darwin';
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };
/** By a menu's title, the group that ends it. */
const ROLES = new Map<string, MenuItemConstructorOptions[]>([
  ['File', isMac ? [] : [{ role: 'quit' }]],
  ['Edit', [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]],
  ['View', [{ role: 'togglefullscreen' }]],
]);

export class NativeMenu {
  private actionItems: MenuItem[] = [];

  /** Starts with Electron's own items alone, so that the user can quit even if the renderer never starts. */
  constructor(private readonly runAction: (id: string) => void) {
    this.show([...ROLES.keys()].map((title) => ({ title, groups: [] })));
  }

  show(menus: MenuData[]): void {
    const menu = Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' as const }] : []),
      ...menus.map((each) => ({ label: `&${each.title}`, submenu: this.submenuOf(each) })),
    ]);
    Menu.setApplicationMenu(menu);
    this.actionItems = menu.items.flatMap(({ submenu }) => submenu?.items ?? []).filter(({ id }) => id);
  }

  /** Enables all other actions. */
  disable(ids: readonly string[]): void {
    for (const item of this.actionItems) item.enabled = !ids.includes(item.id);
  }

  private submenuOf({ title, groups }: MenuData): MenuItemConstructorOptions[] {
    return [...groups.map((group) => group.map((item) => this.optionsOf(item))), ROLES.get(title) ?? []]
      .filter((group) => group.length > 0)
      .flatMap((group) => [SEPARATOR, ...group])
      .slice(1);
  }

  private optionsOf({ id, label, shortcut }: MenuItemData): MenuItemConstructorOptions {
    // The renderer handles the keys, so that they do not fire while the user types. macOS cannot show a shortcut
    // without taking it, so there the plain letters are not shown, and copy and paste stay with Electron's own items.
    const accelerator =
      isMac && (!shortcut?.includes('+') || /^CmdOrCtrl\+[CV]$/.test(shortcut)) ? undefined : shortcut;
    const click = (_item: unknown, _window: unknown, event?: KeyboardEvent): void => this.choose(id, event);
    return { id, label, accelerator, registerAccelerator: false, click };
  }

  private choose(id: string, event?: KeyboardEvent): void {
    // Only macOS passes a key on to the menu, and only a key that the page has ignored. Undo is then meant for a field.
    if (event?.triggeredByAccelerator && (id === 'undo' || id === 'redo'))
      BrowserWindow.getAllWindows()[0]?.webContents[id]();
    else this.runAction(id);
  }
}
