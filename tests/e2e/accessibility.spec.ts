import { expect } from '@playwright/test';
import { test } from './support/application';
import { expectAccessible } from './support/axe';
import { find, inspector, wiresOn } from './support/drawing';
import { drawing, status } from './support/steps';

test('axe finds nothing serious, light or dark, and Escape leads out of every tool and dialog', async ({ start }) => {
  const { page, menu } = await start();
  const check = (state, shown, within = page.locator('html')) => expectAccessible(state, shown, within);
  const bottom = page.getByRole('region', { name: 'Problems and tables' });
  const dialog = page.locator('[role=dialog], [role=alertdialog]');
  const tab = (name) => page.getByRole('tab', { name, exact: true });

  await check('start', page.getByRole('button', { name: 'Open the sample' }));
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await check('opened', drawing(page), inspector(page));

  // Each step shows another element, another tab on the left, another view of the element and another table.
  for (const [name, left, view, table] of [
    ['SP1', 'Harness', 'Overview', 'optimiseSplices'],
    ['X2', 'Parts', 'Overview', 'showCavities'],
    ['W1', 'Package', 'Overview', 'reportWires'],
    ['S5', 'Modules', 'Overview', 'showProblems'],
    ['F2', 'Tree', 'Fields', 'showDocuments'],
    ['T1', 'Modules', 'Used by', 'compareSinceOpening'],
    ['N1', 'Modules', 'XML', 'showBoth'],
  ]) {
    await tab('Harness').click();
    await find(page, name);
    await tab(left).click();
    await tab(view).click();
    await menu(table);
    await check(name, inspector(page).getByRole('heading', { name, exact: true }));
  }
  await menu('show2d');
  await bottom.getByRole('button', { name: 'Close the panel' }).click();
  await tab('Overview').click();
  await tab('Harness').click();
  await find(page, 'SP1');

  async function visit(action, shown) {
    await drawing(page).focus();
    await menu(action);
    await check(action, shown, shown);
    await page.keyboard.press('Escape');
    await expect(shown).toBeHidden();
    await expect(drawing(page)).toBeFocused();
  }
  for (const action of ['editSplice', 'partTool', 'clipsTool', 'protectionTool', 'wireTool', 'dimensionTool'])
    await visit(action, page.locator('.tool-form'));
  await menu('partTool');
  await page.getByLabel('Held at').fill('A, B');
  await check('placement points', page.getByLabel('B reaches'), page.locator('.tool-form'));
  await page.keyboard.press('Escape');
  await find(page, 'SP1');
  for (const action of [
    'deleteSelection',
    'palette',
    'defaultTolerances',
    'checkSettings',
    'newWire',
    'saveAsNewVersion',
    'formboard',
  ])
    await visit(action, dialog);

  await find(page, 'X2');
  await inspector(page)
    .getByRole('button', { name: /^Change .*cavity/i })
    .first()
    .click();
  await check('cavity', dialog, dialog);
  await page.keyboard.press('Escape');

  await find(page, 'S5');
  const length = inspector(page).getByLabel('Length, mm');
  await length.fill('190');
  await length.press('Enter');
  await length.fill('1,500');
  await length.press('Enter');
  const messages = page.getByRole('region', { name: 'Messages' });
  await check('messages', messages.getByText('"1,500" is ambiguous'), messages);
  await expect(length).toHaveValue('190');
  await visit('closeFile', dialog);
});

test('the keyboard alone opens the sample, places two splices and saves', async ({ start, runtime }, info) => {
  const { page, answerDialog } = await start();
  const { keyboard } = page;
  async function press(...keys) {
    for (const key of keys) await keyboard.press(key);
  }
  async function seek(name) {
    await press('Control+F');
    await expect(page.getByRole('searchbox', { name: 'Find by name' })).toBeFocused();
    await keyboard.type(name);
    await press('Enter');
    await expect(page.getByRole('listbox', { name: 'Elements' }).getByRole('option', { selected: true })).toContainText(
      name,
    );
  }

  await expect(page.getByRole('button', { name: 'Open the sample' })).toBeVisible();
  // In a browser the menu bar is part of the page, and comes first.
  if (runtime === 'Chromium') await press('Tab');
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(drawing(page)).toBeVisible();

  // As the user guide has it. X1 and X11 are reached through N5, and X8 and X9 through N20.
  await seek('SP3');
  await press('s');
  await seek('S20');
  await expect(drawing(page)).toBeFocused();
  await press('8', '0', 'Enter');
  await expect(page.getByRole('form', { name: 'Place splice' })).toContainText('towards N20');
  await expect(page.locator('.warning')).toHaveCount(0);
  await press('Enter');
  await expect(wiresOn(page, 'Left')).toHaveText(['W17', 'W20']);
  await expect(wiresOn(page, 'Right')).toHaveText(['W18', 'W19']);
  await expect(page.locator('.warning')).toHaveCount(0);

  await press('Control+Shift+M');
  await seek('S4');
  await press('s', '9', '0', 'Enter', 'F6');
  await expect(page.getByRole('searchbox', { name: 'Filter wires' })).toBeFocused();
  await keyboard.type('X6');
  await press('ArrowDown', 'ArrowDown', 'Space', 'Enter');
  await expect(wiresOn(page, 'Left')).toHaveText(['W26']);
  await expect(wiresOn(page, 'Right')).toHaveText(['W26.2']);
  await expect(drawing(page)).toBeFocused();
  await press('Shift+F6');
  await expect(page.getByRole('searchbox', { name: 'Find by name' })).toBeFocused();

  await answerDialog(info.outputPath('door.zip'));
  await press('Control+S');
  await expect(status(page)).toHaveText('Saved door.zip');
});
