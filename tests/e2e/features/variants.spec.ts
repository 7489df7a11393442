import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { carXml } from '../../support/fixtures/module-fixture';
import { test } from '../support/application';
import { fact, find, inspector, wiresOn } from '../support/drawing';

test('ticking modules shows one harness, flags conflicts and changes no file; a part joins a module', async ({
  start,
}, info) => {
  const path = info.outputPath('car.vec');
  writeFileSync(path, carXml());
  const { page, menu } = await start(path);
  const banner = page.getByRole('region', { name: 'Chosen harness' });
  const tree = page.getByRole('listbox', { name: 'Modules' });
  const box = (name) => tree.getByRole('checkbox', { name, exact: true });
  const lookAt = async (name) => {
    await page.getByRole('tab', { name: 'Harness' }).click();
    await find(page, name);
  };

  await lookAt('S2');
  await expect(inspector(page).getByRole('note')).toContainText('exclude each other, such as W3 and W4');
  await inspector(page).getByRole('button', { name: 'Choose modules' }).click();
  await box('BASE').click();
  await expect(fact(page, 'Packed')).toHaveText('Ø 2 mm');
  await box('RADIO').click();
  await expect(fact(page, 'Packed')).toHaveText('Ø 3 mm');
  await expect(banner).toContainText('Showing BASE, RADIO · 3 of 5 wires');

  await tree.getByText('NAVI', { exact: true }).click();
  await expect(fact(page, 'Excludes')).toHaveText('RADIO');
  await expect(inspector(page).getByRole('region', { name: 'Parts in it' }).locator('.link')).toHaveText(['X4', 'W4']);
  await page.keyboard.press('Space');
  await expect(banner).toContainText('RADIO, NAVI exclude each other');
  await box('N-COMFORT').click();
  await expect(box('RADIO')).not.toBeChecked();
  await box('HEAT').click();
  await expect(banner).toContainText('Showing BASE, NAVI · 3 of 5 wires');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();

  await lookAt('SP');
  await expect(wiresOn(page, 'all')).toHaveText(['W2', 'W4']);
  await lookAt('C1');
  await expect(inspector(page).getByRole('note')).toContainText('not in the chosen harness');
  await page.getByLabel('Module to join').selectOption({ label: 'BASE' });
  await page.getByRole('button', { name: 'Join', exact: true }).click();
  await expect(inspector(page).getByRole('note')).toHaveCount(0);
  await page.getByRole('button', { name: 'Leave BASE' }).click();
  await expect(inspector(page).getByRole('note')).toHaveCount(1);

  await menu('wireTool');
  const form = page.getByRole('form', { name: 'Add wire' });
  const joins = form.getByRole('group', { name: 'Modules to join' });
  await expect(joins.locator('summary')).toHaveText('BASE, NAVI');
  await form.getByLabel('From').selectOption({ label: 'X1' });
  await form.getByLabel('To', { exact: true }).selectOption({ label: 'X4' });
  await expect(joins.locator('summary')).toHaveText('NAVI');
  await joins.locator('summary').click();
  await joins.getByRole('checkbox', { name: 'RADIO' }).check();
  await form.getByRole('button', { name: 'Add', exact: true }).click();
  await form.getByRole('button', { name: 'Close' }).click();
  await expect(inspector(page).getByRole('region', { name: 'Modules' }).locator('.link')).toHaveText(['RADIO', 'NAVI']);

  await banner.getByRole('button').click();
  await expect(banner).toHaveCount(0);
  await expect(inspector(page).getByRole('note')).toHaveCount(0);
});
