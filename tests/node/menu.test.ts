import { expect, test } from 'vitest';
import { checkedMenus } from '../../src/bridge/menu';
import { ACTION_IDS, menuData } from '../../src/renderer/app/action-list';

const SAVE = { id: 'save', label: 'Save', shortcut: 'CmdOrCtrl+S' };
const withItems = (...items) => [{ title: 'File', groups: [items] }];

test("main accepts the renderer's menu, which has each action once", () => {
  const menus = checkedMenus(structuredClone(menuData()));
  expect(menus).toEqual(menuData());
  expect(menus.flatMap(({ groups }) => groups.flat().map(({ id }) => id)).sort()).toEqual([...ACTION_IDS].sort());
});

test('main drops the fields that it does not know', () => {
  expect(checkedMenus(withItems({ ...SAVE, role: 'toggleDevTools', icon: 'a.png' }))).toEqual(withItems(SAVE));
});

test.each([
  [undefined, 'invalid list'],
  [[null], 'invalid entry'],
  [[{ title: '', groups: [] }], 'invalid title'],
  [[{ title: 'File', groups: [SAVE] }], 'invalid list'],
  [withItems(...new Array(101).fill(SAVE)), 'invalid list'],
  [withItems({ ...SAVE, id: 7 }), 'invalid id'],
  [withItems({ ...SAVE, label: 'a\nb' }), 'invalid label'],
  [withItems({ ...SAVE, shortcut: 'Hyper+Ä' }), 'invalid shortcut'],
  [withItems(SAVE, SAVE), 'the id "save" twice'],
])('main refuses a malformed menu (%#)', (menus, message) => {
  expect(() => checkedMenus(menus)).toThrow(message);
});
