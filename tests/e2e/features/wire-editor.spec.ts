import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { ribbonXml } from '../../support/fixtures/wire-fixture';
import { test } from '../support/application';
import { fact, inspector } from '../support/drawing';
import { saveAs } from '../support/steps';

test('a ribbon is shown and changed, and a new cable is made from a template', async ({ start }, info) => {
  const path = info.outputPath('ribbon.vec');
  writeFileSync(path, ribbonXml('2.1.0'));
  const window = await start(path);
  const { page, menu } = window;
  const dialog = page.getByRole('alertdialog');

  await page.getByRole('button', { name: 'P0' }).click();
  await expect(inspector(page).getByRole('img', { name: 'Cross-section, 6.08 × 1 mm' })).toBeVisible();
  await expect(inspector(page).getByRole('treeitem')).toHaveCount(6);
  await expect(fact(page, 'Grid spacing')).toHaveText('1.27 mm');

  await page.getByRole('button', { name: 'Edit wire' }).click();
  await dialog.getByRole('treeitem', { name: '5 core' }).click();
  await dialog.getByRole('button', { name: 'Duplicate' }).click();
  await dialog.getByLabel('Area, mm²').fill('thick');
  await expect(dialog.getByRole('alert')).toHaveText('A value of "6" is not a number above 0.');
  await dialog.getByLabel('Area, mm²').fill('0,25');
  await dialog.getByLabel('Colour').fill('BU');
  // One more core at the grid spacing.
  await expect(dialog.getByRole('img', { name: 'Cross-section, 7.35 × 1 mm' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(inspector(page).getByRole('treeitem').last()).toContainText('0.25 mm²');

  await menu('newWire');
  // The template's 1.6 mm would be wrong for another area: 1.2 × 1.3 × √4 + 0.5.
  await dialog.getByLabel('Area, mm²').fill('4');
  await expect(dialog.getByRole('img')).toContainText('3.62 mm');
  await dialog.getByLabel('Template').selectOption('cat7');
  await dialog.getByRole('button', { name: 'Create' }).click();
  await expect(dialog.getByRole('alert')).toHaveText('Give the wire a part number.');
  await dialog.getByLabel('Part number').fill('LAN-7');
  await dialog.getByRole('button', { name: 'Create' }).click();
  await expect(inspector(page).getByRole('heading', { name: 'LAN-7' })).toBeVisible();
  await expect(inspector(page).getByRole('treeitem')).toHaveCount(18);

  const { ids, refs, ref } = await saveAs(window, info.outputPath('saved.vec'));
  const colours = refs(ids.get('flat'), 'SubWireElementSpecification').map((each) =>
    ref(each, 'InsulationSpecification').kid('BaseColor').text('Key'),
  );
  expect(colours).toEqual(['RD', 'GY', 'GY', 'GY', 'GY', 'BU']);
});
