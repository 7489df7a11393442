import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { test } from '../support/application';
import { fact, find, inspector } from '../support/drawing';

test('a segment shows its bundle, which follows an edit, and a tube shows how full it is', async ({ start }) => {
  const { page } = await start(SAMPLE);
  const bundle = page.getByRole('region', { name: 'Bundle' });
  const drawnWires = bundle.locator('[data-wire]');
  const heading = (name) => inspector(page).getByRole('heading', { name, exact: true });

  // Two wires of 3 mm, with two of 1.3 mm in their gaps, in a tube of 7.5 mm with a wall of 1.4 mm.
  await find(page, 'S25');
  await expect(fact(page, 'Packed')).toHaveText('Ø 6 mm');
  await expect(fact(page, 'Estimate')).toHaveText('Ø 6 mm');
  await expect(fact(page, 'Outer')).toHaveText('Ø 10.3 mm');
  await expect(bundle.getByRole('group', { name: 'P3' })).toContainText('64% of Ø 7.5 mm');
  await expect(page.getByRole('region', { name: 'Wires' }).locator('.link')).toHaveText(['W21', 'W22', 'W35', 'W36']);

  await bundle.locator('[data-wire="W22"]').click();
  await expect(heading('W22')).toBeVisible();
  await page.getByRole('application', { name: 'Drawing' }).press('Delete');
  await expect(heading('W22')).toHaveCount(0);
  await find(page, 'P3');
  await expect(fact(page, 'Fullest on')).toHaveText('S25');
  await expect(drawnWires).toHaveCount(3);
  // 1.2 × √(3² + 2 × 1.3²) = 4.222 is below the 4.345 that Descartes' theorem gives round the three.
  await expect(fact(page, 'Estimate')).toHaveText('Ø 4.35 mm');

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(drawnWires).toHaveCount(4);
  await expect(fact(page, 'Packed')).toHaveText('Ø 6 mm');
});
