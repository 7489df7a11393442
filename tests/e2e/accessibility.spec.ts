import { expect } from '@playwright/test';
import axe from 'axe-core';
import { test } from './application';
import { find, inspector } from './drawing';
import { drawing } from './steps';

/** Runs in the page. The dark theme differs in its colours only, so only their rules run again. */
async function seriousFaults(within) {
  const faults = [];
  for (const [theme, runOnly] of [['dark', ['color-contrast', 'link-in-text-block']], ['light']]) {
    document.documentElement.dataset.theme = theme;
    const { violations } = await window.axe.run(within, { runOnly, resultTypes: ['violations'] });
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical') faults.push(`${theme}, ${id}: ${nodes[0].html}`);
  }
  return faults;
}

test('axe finds nothing serious, light or dark, and Escape leads out of every tool and dialog', async ({ start }) => {
  const { page, menu } = await start();
  const faults = [];
  async function check(state, shown, within = page.locator('html')) {
    await expect(shown).toBeVisible();
    faults.push(...(await within.evaluate(seriousFaults)).map((fault) => `${state}, ${fault}`));
  }
  const bottom = page.getByRole('region', { name: 'Problems and tables' });
  const dialog = page.locator('[role=dialog], [role=alertdialog]');
  const tab = (name) => page.getByRole('tab', { name, exact: true });

  // The content security policy allows no script element, so axe's source is evaluated.
  await expect(page.getByRole('button', { name: 'Open the sample' })).toBeVisible();
  await page.evaluate(axe.source);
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

  expect(faults).toEqual([]);
});
