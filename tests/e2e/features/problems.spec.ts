import { expect } from '@playwright/test';
import { canValidate, sharedPath } from '../../support/fixtures/equipment';
import { test } from '../support/application';
import { inspector } from '../support/drawing';
import { status } from '../support/steps';

test("the Beetle's problems fold into groups, lead to their elements, and are repaired", async ({ start }) => {
  test.skip(!canValidate, 'no shared material or no libxmljs2');
  const { page, menu } = await start(sharedPath('data/vec/beetle-main.vec'));
  const group = (rule) => page.getByRole('listbox', { name: 'Problems' }).getByRole('option', { name: rule });
  const chosen = page.getByRole('group', { name: 'Chosen problem' });
  await page.getByRole('button', { name: /^Problems/ }).click();
  await page.getByLabel('Filter problems').fill('anchor');
  await expect(group('missing-anchor')).toContainText('244');

  await group('missing-anchor').click();
  await group('Anchor is missing').first().click();
  await expect(
    inspector(page)
      .getByRole('heading', { name: /location/i })
      .first(),
  ).toBeVisible();
  await chosen.getByRole('button').first().click();
  await expect(group('missing-anchor')).toContainText('243');
  await expect(page.getByRole('listbox', { name: 'Problems' })).toBeFocused();

  await page.getByLabel('Filter problems').fill('location-on-end');
  await page.keyboard.press('ArrowDown');
  await chosen.getByRole('button', { name: 'Repair all 212 of this kind' }).click();
  await expect(status(page)).toHaveText('Repaired 212 findings');
  await expect(page.getByText('No problem passes the filter.')).toBeVisible();
  await menu('undo');
  await expect(group('location-on-end')).toContainText('212');

  await page.getByLabel('Filter problems').fill('clip-spacing');
  await expect(group('clip-spacing')).toHaveCount(0);
  await menu('checkSettings');
  await page.getByLabel('Most between fixings, mm').fill('300');
  await page.keyboard.press('Enter');
  await expect(group('clip-spacing')).toBeVisible();
  expect(await page.evaluate(() => JSON.parse(localStorage.limits))).toEqual({ version: 1, clipSpacingMm: 300 });
});
