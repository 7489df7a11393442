import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { carXml } from '../../support/fixtures/module-fixture';
import { test } from '../support/application';

test('production rules fill the cut list, are shared as a file and are kept', async ({ start }, info) => {
  const [harness, rules] = [info.outputPath('car.vec'), info.outputPath('rules.json')];
  writeFileSync(harness, carXml());
  const { page, menu, answerDialog, title } = await start(harness);
  const dialog = page.getByRole('dialog', { name: 'Production rules' });
  const click = (name) => dialog.getByRole('button', { name }).click();
  await expect(page.getByRole('application', { name: 'Drawing' })).toBeVisible();
  await menu('reportWires');
  await expect(page.getByText('No length in 5 rows.')).toBeVisible();
  await page.getByRole('button', { name: 'Production rules…' }).click();

  await answerDialog(rules);
  writeFileSync(rules, '{"version": 1, "percent": -2}');
  await click('Import…');
  await expect(dialog.getByRole('alert')).toContainText('"percent" must be');
  writeFileSync(rules, '{"version": 1, "percent": 2, "roundUpMm": 5}');
  await click('Import…');
  await expect(dialog.getByLabel('Percentage added')).toHaveValue('2');
  await dialog.getByLabel('Add-on at a connector').fill('30');
  await expect(dialog).toContainText('rounded up to 1085 mm');
  await click('Export…');
  await expect(dialog.getByRole('status')).toHaveText('Exported rules.json.');
  expect(JSON.parse(readFileSync(rules, 'utf8'))).toEqual({
    version: 1,
    connectorAddOnMm: 30,
    percent: 2,
    roundUpMm: 5,
  });

  // W1 is (1700 + 30 + 30) × 1.02 = 1795.2 mm.
  await click('Apply');
  await expect(page.getByRole('row', { name: /^W1/ })).toContainText('1800.0');
  await expect(page.getByText('Production rules in use: connector +30 mm')).toBeVisible();
  await expect.poll(title).toBe('car.vec – VecLoom');

  await page.reload();
  await answerDialog(harness);
  await page.getByRole('button', { name: 'Open…' }).click();
  await expect(page.getByRole('application', { name: 'Drawing' })).toBeVisible();
  await menu('reportWires');
  await expect(page.getByRole('row', { name: /^W1/ })).toContainText('1800.0');

  // Another tab stores other rules. A frame stands in for it, since a page gets no event for its own change.
  await page.evaluate(() => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.contentWindow.localStorage.setItem('production-rules', '{"version": 1, "connectorAddOnMm": 25}');
  });
  await expect(page.getByRole('row', { name: /^W1/ })).toContainText('1750.0');
});
