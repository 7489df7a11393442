import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BEETLE_VEC, sharedPath } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { skipWithout, test } from '../support/application';
import { inspector } from '../support/drawing';
import { status } from '../support/steps';

async function reviewAndRepair({ page, menu }, { missingAnchors, onEnds }) {
  const group = (rule) => page.getByRole('listbox', { name: 'Problems' }).getByRole('option', { name: rule });
  const chosen = page.getByRole('group', { name: 'Chosen problem' });
  await page.getByRole('button', { name: /^Problems/ }).click();
  await page.getByLabel('Filter problems').fill('anchor');
  await expect(group('missing-anchor')).toContainText(String(missingAnchors));

  await group('missing-anchor').click();
  await group('Anchor is missing').first().click();
  await expect(
    inspector(page)
      .getByRole('heading', { name: /location/i })
      .first(),
  ).toBeVisible();
  await chosen.getByRole('button').first().click();
  await expect(group('missing-anchor')).toContainText(String(missingAnchors - 1));
  await expect(page.getByRole('listbox', { name: 'Problems' })).toBeFocused();

  await page.getByLabel('Filter problems').fill('location-on-end');
  await page.keyboard.press('ArrowDown');
  await chosen.getByRole('button', { name: `Repair all ${onEnds} of this kind` }).click();
  await expect(status(page)).toHaveText(`Repaired ${onEnds} findings`);
  await expect(page.getByText('No problem passes the filter.')).toBeVisible();
  await menu('undo');
  await expect(group('location-on-end')).toContainText(String(onEnds));

  await page.getByLabel('Filter problems').fill('clip-spacing');
  await expect(group('clip-spacing')).toHaveCount(0);
  await menu('checkSettings');
  await page.getByLabel('Most between fixings, mm').fill('300');
  await page.keyboard.press('Enter');
  await expect(group('clip-spacing')).toBeVisible();
  expect(await page.evaluate(() => JSON.parse(localStorage.limits))).toEqual({ version: 1, clipSpacingMm: 300 });
}

test('problems fold into groups, lead to their elements, and are repaired', async ({ start }, info) => {
  // A group of only a few problems would start unfolded.
  const withoutAnchor = Object.fromEntries(Array.from({ length: 5 }, (_, i) => [`F${i + 1}`, ['S2', 50 * (i + 1)]]));
  const onEnds = { F6: ['S3', 0, 'FromEndNode'], F7: ['S4', 0, 'FromEndNode'] };
  const xml = harnessXml({ ...BASIC, fixings: { ...withoutAnchor, ...onEnds } });
  writeFileSync(info.outputPath('faulty.vec'), xml.replaceAll('<Anchor>FromStartNode</Anchor>', ''));
  await reviewAndRepair(await start(info.outputPath('faulty.vec')), { missingAnchors: 5, onEnds: 2 });
});

test("the Beetle's problems fold into groups, lead to their elements, and are repaired", async ({ start }) => {
  skipWithout(BEETLE_VEC);
  await reviewAndRepair(await start(sharedPath(BEETLE_VEC)), { missingAnchors: 244, onEnds: 212 });
});
