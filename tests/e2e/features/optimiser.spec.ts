import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { test } from '../support/application';
import { find, inspector, pointOfPart, pointOn } from '../support/drawing';
import { status } from '../support/steps';

// Both splices hang on stubs at B, and both would be best 50 mm from X2.
const source = harnessXml({
  ...BASIC,
  segments: { ...BASIC.segments, T1: ['B', 'G', 80], T2: ['B', 'H', 80] },
  splices: { J1: { at: ['G'] }, J2: { at: ['H'] } },
  wires: {
    W1: { from: 'X2', to: 'J1', area: 2.5, path: 'S3 S2 T1', dmu: 1380 },
    W2: { from: 'X2', to: 'J2', area: 1, path: 'S3 S2 T2', dmu: 1380 },
  },
});

test('proposals are reviewed, accepted in part and undone, and a drag shows its cost', async ({ start }, info) => {
  const path = info.outputPath('two.vec');
  writeFileSync(path, source);
  const { page, menu } = await start(path);
  const saving = page.getByRole('status', { name: 'Saving' });
  const row = (name) => page.getByRole('row').filter({ hasText: name });

  const [to, from] = [await pointOn(page, 'S2', 0.5), await pointOfPart(page, 'J2')];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.keyboard.type('500');
  await expect(page.getByRole('note', { name: 'Copper scale' })).toBeVisible();
  await expect(page.getByRole('status', { name: 'Measure' })).toContainText('saves 590 mm of wire and 5.29 g');
  await expect(page.getByRole('status', { name: 'Measure' })).toContainText('It has all its wires on one side.');
  await page.mouse.up();
  await expect(inspector(page).getByTitle('DMU length')).toHaveText('790 mm');
  await page.getByRole('button', { name: /^Undo/ }).click();

  await menu('optimiseSplices');
  // Each splice has one wire, so no spot has wires on both sides.
  await expect(saving).toHaveText('Nothing to move.');
  await page.getByRole('checkbox', { name: 'Both sides' }).uncheck();
  const setShortestWire = async (text) => {
    await page.getByRole('button', { name: /^Limits/ }).click();
    await page.getByLabel('Shortest wire, mm').fill(text);
    await page.keyboard.press('Enter');
  };
  await setShortestWire('100');
  await expect(row('J1')).toContainText('110 mm from D in S3');
  await setShortestWire('');
  await expect(saving).toHaveText('Moving 2 splices saves 2590 mm of wire and 41.08 g.');
  await expect(row('J2')).toContainText('130 mm from D in S3');
  await page.getByRole('checkbox', { name: 'Accept J1' }).click();
  await expect(saving).toHaveText('Moving 1 splice saves 1330 mm of wire and 11.92 g.');
  await expect(row('J2')).toContainText('60 mm from D in S3');

  await find(page, 'S3');
  await inspector(page).getByRole('checkbox', { name: 'The optimiser puts no splice here' }).check();
  await expect(row('J2')).toContainText('60 mm from C in');
  await page.getByRole('button', { name: 'Clear exclusions' }).click();
  await expect(saving).toContainText('1330 mm');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(status(page)).toContainText('Done: Optimise splices');
  await expect(page.getByRole('button', { name: 'Splice optimiser' })).toBeFocused();
  await find(page, 'J2');
  await expect(inspector(page).getByTitle('DMU length')).toHaveText('50 mm');
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(inspector(page).getByTitle('DMU length')).toHaveText('1380 mm');

  await inspector(page).getByRole('button', { name: 'Lock' }).click();
  await inspector(page).getByRole('button', { name: 'Find the best spot…' }).click();
  await expect(page.getByRole('note', { name: 'Proposal' })).toContainText('It stays, because it is locked');
  await expect(page.getByRole('button', { name: 'Apply' })).toBeDisabled();
});
