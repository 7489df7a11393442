import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { readWorkbook } from '../../support/workbook';
import { test } from '../support/application';
import { find, inspector } from '../support/drawing';
import { drawing, status } from '../support/steps';

test('reports follow the selection and each edit, and are exported', async ({ start }, info) => {
  const { page, menu, answerDialog } = await start(SAMPLE);
  const grid = page.getByRole('grid');
  const rows = grid.getByRole('rowgroup').getByRole('row');
  const totals = grid.getByRole('row', { name: 'Totals' });
  const selected = grid.getByRole('row', { selected: true });
  const filter = page.getByRole('searchbox', { name: 'Filter the rows' });
  const heading = (name) => inspector(page).getByRole('heading', { name, exact: true });

  await page.getByRole('button', { name: 'Reports', exact: true }).click();
  await filter.fill('socket HOUSING');
  await expect(totals).toContainText(/3 of \d+ rows\s*19 pcs/);
  await grid.getByRole('button', { name: 'Quantity' }).click();
  await expect(rows).toContainText(['CH-0620', 'CH-0410', 'CH-0210']);

  await menu('reportBomByModule');
  await filter.fill('CH-0620');
  await expect(grid.getByRole('columnheader', { name: 'In modules' })).toBeAttached();
  await expect(rows).toContainText([/CH-0620.*pcs/]);

  await menu('reportWires');
  await find(page, 'W22');
  await expect(selected).toContainText('W22');
  await expect(selected).toBeInViewport();
  await grid.press('ArrowUp');
  await expect(heading('W21')).toBeVisible();
  await filter.fill('W22');
  await rows.click();
  await expect(heading('W22')).toBeVisible();
  await drawing(page).press('Delete');
  await expect(grid).toContainText('No row matches the filter.');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(rows).toHaveCount(1);

  // Two wires of 3 mm, with two of 1.3 mm in their gaps: four circles go to the worker.
  await page.getByRole('combobox', { name: 'Report' }).selectOption('Bundles');
  await filter.fill('S25');
  await expect(rows.getByRole('gridcell').nth(4)).toHaveText('6.0');

  await answerDialog(info.outputPath('bundles.csv'));
  await menu('exportReportCsv');
  await expect(status(page)).toHaveText('Exported bundles.csv, with every row and without your sorting');
  expect(readFileSync(info.outputPath('bundles.csv'), 'utf8')).toMatch(/^\ufeffsegment,wires,[^]*\nS25,4,/);

  await answerDialog(info.outputPath('all.xlsx'));
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: 'All reports as one workbook…' }).click();
  await expect(status(page)).toHaveText('Exported all.xlsx, with every row and without your sorting');
  const sheets = readWorkbook(readFileSync(info.outputPath('all.xlsx')));
  expect(Object.keys(sheets)).toHaveLength(7);
  expect(sheets.Bundles.find(([name]) => name === 'S25')[4]).toBeCloseTo(6, 2);

  await menu('reportContinuity');
  await filter.fill('W21');
  await expect(rows).toContainText([/X1\s*A\s*4/, /X11\s*A\s*1/]);
  await answerDialog(info.outputPath('pins.csv'));
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitemcheckbox', { name: 'CSV for a German Excel' }).click();
  await page.getByRole('menuitem', { name: 'Continuity list as CSV…' }).click();
  await expect(status(page)).toContainText('Exported pins.csv');
  expect(readFileSync(info.outputPath('pins.csv'), 'utf8')).toMatch(/^\ufeffpotential;alias;part;/);
});
