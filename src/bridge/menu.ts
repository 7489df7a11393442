// The menu bar as plain data. The renderer declares it, and main builds the native menu from it.
import { refuse } from '../core/errors';

export interface MenuItemData {
  /** The action that the item runs. */
  id: string;
  label: string;
  /** In Electron's notation. */
  shortcut?: string;
}

export interface MenuData {
  title: string;
  /** A separator stands between each two groups. */
  groups: MenuItemData[][];
}

const MAX_LIST_LENGTH = 100;
const ID = /^[a-z]\w{0,99}$/i;
const TEXT = /^\P{Cc}{1,200}$/u;
/** Modifiers, and then one printable character or the name of a key. */
const SHORTCUT = /^((CmdOrCtrl|Alt|Shift)\+){0,3}([!-~]|[A-Z]\w{1,19})$/;

const invalid = (what: string): never => refuse(`the menu has an invalid ${what}`);

const checkedList = (value: unknown): unknown[] =>
  Array.isArray(value) && value.length <= MAX_LIST_LENGTH ? Array.from(value as unknown[]) : invalid('list');

const checkedObject = (value: unknown): Record<string, unknown> =>
  value && typeof value === 'object' ? { ...value } : invalid('entry');

const checkedText = (value: unknown, pattern: RegExp, what: string): string =>
  typeof value === 'string' && pattern.test(value) ? value : invalid(what);

/** Main does not trust the renderer. Only the known fields are copied, so no item can bring one of Electron's roles. */
export function checkedMenus(menus: unknown): MenuData[] {
  const ids = new Set<string>();
  function checkedItem(item: unknown): MenuItemData {
    const fields = checkedObject(item);
    const id = checkedText(fields.id, ID, 'id');
    if (ids.has(id)) refuse(`the menu has the id "${id}" twice`);
    ids.add(id);
    const shortcut = fields.shortcut === undefined ? undefined : checkedText(fields.shortcut, SHORTCUT, 'shortcut');
    return { id, label: checkedText(fields.label, TEXT, 'label'), shortcut };
  }
  return checkedList(menus).map((menu) => {
    const { title, groups } = checkedObject(menu);
    return {
      title: checkedText(title, TEXT, 'title'),
      groups: checkedList(groups).map((group) => checkedList(group).map(checkedItem)),
    };
  });
}
