import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { test } from '../support/application';
import { drawn, drawnNode, find, inspector, pointOn } from '../support/drawing';
import { click, drawing, status } from '../support/steps';

test('context menus act on what was clicked, a branch is pasted, and a miss says why', async ({ start }, info) => {
  writeFileSync(info.outputPath('basic.vec'), harnessXml(BASIC));
  const { page } = await start(info.outputPath('basic.vec'));
  const item = (name) => page.getByRole('menu', { name: 'Context menu' }).getByRole('menuitem', { name });
  const segments = async () => (await drawn(page)).segments.map(({ name }) => name).sort();
  const rightClick = ({ x, y }) => page.mouse.click(x, y, { button: 'right' });
  await drawing(page).focus();
  await page.keyboard.press('Control+d');
  await expect(status(page)).toContainText('“Duplicate branch” needs the first segment of a branch');

  await rightClick(await pointOn(page, 'S2', 0.3));
  await expect(inspector(page).getByRole('heading', { name: 'S2', exact: true })).toBeVisible();
  await item('Split here').click();
  await expect.poll(segments).toContain('S2.2');

  await find(page, 'X3');
  await page.getByRole('option', { selected: true }).click();
  await page.keyboard.press('ContextMenu');
  await item('Copy branch').click();
  await expect(status(page)).toContainText('begins with S4');
  await expect(page.getByRole('listbox', { name: 'Elements' })).toBeFocused();
  await drawing(page).focus();
  await page.keyboard.press('Control+v');
  await expect(status(page)).toContainText('the copied branch attaches to');
  const { x, y } = await drawing(page).boundingBox();
  await click(page, { x: x + 10, y: y + 10 });
  await expect(status(page)).toContainText('beside the harness');
  const [a, c] = [await drawnNode(page, 'A'), await drawnNode(page, 'C')];
  await click(page, c);
  await expect.poll(segments).toContain('S6');
  expect(await drawnNode(page, 'A')).toMatchObject({ x: a.x, y: a.y });
  await expect(page.getByText('Wires that leave the branch were not copied')).toBeVisible();

  const field = page.getByRole('searchbox', { name: 'Find by name' });
  await field.fill('X5');
  for (const key of ['Control+a', 'Control+c', 'End', 'Control+v']) await field.press(key);
  await expect(field).toHaveValue('X5X5');
});
