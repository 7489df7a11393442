import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { test } from '../support/application';
import { inspector } from '../support/drawing';

test('compares with a file, swaps, follows edits, and waits to be asked on a large file', async ({ start }, info) => {
  const [older, newer] = ['older.vec', 'newer.vec'].map((name) => info.outputPath(name));
  writeFileSync(older, harnessXml({ ...BASIC, fixings: { F1: ['S2', 300], F2: ['S1', 100] } }));
  writeFileSync(newer, harnessXml({ ...BASIC, fixings: { F1: ['S2', 330] } }));
  const { page, menu, answerDialog } = await start(newer);
  const grid = page.getByRole('grid', { name: 'Changes' });
  const row = (name) => grid.getByRole('row', { name: new RegExp(`^${name}`) });

  await expect(page.getByRole('button', { name: 'Changes', exact: true })).toBeVisible();
  await answerDialog(older);
  await menu('compareWith');
  await expect(row('F2 removed')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Legend', exact: true })).toContainText('Removed');
  await row('F1 changed clip moved 30 mm').click();
  await expect(inspector(page).getByRole('heading', { name: 'F1', exact: true })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Fields of the change' })).toContainText(/300 mm from B.*330 mm from B/);
  await page.getByRole('button', { name: 'Swap older and newer' }).click();
  await expect(row('F2 added')).toBeVisible();

  await menu('compareSinceOpening');
  await expect(grid).toContainText('The two say the same.');
  await menu('deleteSelection');
  await expect(row('F1 removed')).toBeVisible();
  await menu('undo');
  await expect(grid).toContainText('The two say the same.');

  writeFileSync(older, `${harnessXml({ ...BASIC, fixings: { F1: ['S2', 330] } })}<!--${' '.repeat(1e6)}-->`);
  await answerDialog(older);
  await menu('compareWith');
  await expect(page.getByText('Older: older.vec')).toBeVisible();
  await menu('redo');
  await expect(page.getByText('Out of date')).toBeVisible();
  await page.getByRole('button', { name: 'Compare again' }).click();
  await expect(row('F1 removed')).toBeVisible();
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(grid).toBeHidden();
});
