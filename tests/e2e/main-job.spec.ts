import { copyFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { indexXml, readBytes, unzip, zip } from '../support/archives';
import { BEETLE_VEC, hasSchemas, SAMPLE, sharedFile } from '../support/fixtures/equipment';
import { addedErrors, schemaErrors } from '../support/libxml2';
import { expectMainJobSaved, MAIN_JOB } from '../support/main-job';
import { readWithLibxml } from '../support/reference';
import { chromiumTest, electronTest, skipWithout, test } from './support/application';
import { fact, find, inspector, pointOn, wiresOn } from './support/drawing';

async function doMainJobOnSample({ start }, info) {
  const { name, segment, offsetMm, cut } = MAIN_JOB;
  const path = info.outputPath('door.vecpackage.zip');
  copyFileSync(SAMPLE, path);
  const { page, answerDialog, title } = await start();
  await answerDialog(path);
  await page.getByRole('button', { name: 'Open…' }).click();

  const point = await pointOn(page, segment, 0.3);
  await page.getByRole('button', { name: 'Splice', exact: true }).click();
  await page.mouse.move(point.x, point.y);
  await expect(page.getByRole('status', { name: 'Measure' })).toContainText('mm from N6');
  await page.mouse.click(point.x, point.y);
  await page.getByLabel('Centre').fill(String(offsetMm));
  const passing = page.getByRole('group', { name: 'Cut into the splice' });
  for (const wire of cut) await passing.getByRole('checkbox', { name: wire, exact: true }).check();
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await expect(inspector(page).getByRole('heading', { name, exact: true })).toBeVisible();
  await expect(wiresOn(page, 'Left')).toHaveText(['W14.2', 'W37']);
  await expect(wiresOn(page, 'Right')).toHaveText(['W14', 'W37.2']);

  await expect.poll(title).toMatch(/^• /);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(title).toBe('door.vecpackage.zip – VecLoom');
  expectMainJobSaved(expect, readBytes(path));
}

electronTest('in Electron, opens the sample, places an inline splice with its two sides, and saves', doMainJobOnSample);
chromiumTest('in Chromium, opens the sample, places an inline splice with its two sides, and saves', doMainJobOnSample);

test('opens the Beetle as a package, places an inline splice with the mouse, saves, and finds it again', async ({
  start,
}, info) => {
  skipWithout(BEETLE_VEC);
  const path = info.outputPath('beetle.vecpackage.zip');
  const original = {
    'index.vec': Buffer.from(indexXml([['beetle-main.vec'], ['notes.txt']])),
    'beetle-main.vec': sharedFile(BEETLE_VEC),
    'notes.txt': Buffer.from('notes'),
  };
  writeFileSync(path, zip(original));

  const first = await start();
  await first.answerDialog(path);
  await first.page.getByRole('button', { name: 'Open…' }).click();
  const spot = await pointOn(first.page, 'TopologySegment_Segment_116', 0.3);
  await first.page.getByRole('button', { name: 'Splice', exact: true }).click();
  await first.page.mouse.move(spot.x, spot.y);
  await expect(first.page.getByRole('status', { name: 'Measure' })).toContainText('mm from PNID117');
  await first.page.mouse.click(spot.x, spot.y);
  const offset = Number(await first.page.getByLabel('Centre').inputValue());
  expect(Math.abs(offset - 0.3 * 1532.174)).toBeLessThan(30);

  const passing = first.page.getByRole('group', { name: 'Cut into the splice' });
  await expect(passing.getByRole('checkbox')).toHaveCount(71);
  for (const name of ['5', '38']) await passing.getByRole('checkbox', { name, exact: true }).check();
  await first.page.getByRole('button', { name: 'Place', exact: true }).click();
  await expect.poll(first.title).toMatch(/^• /);
  await first.page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(first.title).toBe('beetle.vecpackage.zip – VecLoom');
  await first.close();
  await first.exited;

  const { page } = await start();
  await page
    .getByRole('region', { name: 'Recent files' })
    .getByRole('button', { name: /beetle.vecpackage.zip/ })
    .click();
  await expect(fact(page, 'Total length')).toHaveText('36664.55 mm');
  await find(page, 'SP1');
  await expect(inspector(page)).toContainText(`${offset} mm from PNID117`);
  // Wire 5 starts at the dashboard and wire 38 at the tail lamp; PNID117 is the front end of the sill.
  await expect(wiresOn(page, 'Left')).toHaveText(['5', '38.2']);
  await expect(wiresOn(page, 'Right')).toHaveText(['5.2', '38']);

  const saved = unzip(readBytes(path));
  expect(Object.keys(saved)).toEqual(Object.keys(original));
  for (const name of ['index.vec', 'notes.txt']) expect(original[name].equals(saved[name])).toBe(true);
  if (hasSchemas) {
    const [before, after] = [original, saved].map((files) => schemaErrors(files['beetle-main.vec'], '2.1.0'));
    expect([before.length > 0, addedErrors(before, after)]).toEqual([true, []]);
  }
  const { all, lengthOf, wireLength, faults } = readWithLibxml(saved['beetle-main.vec']);
  expect(all('TopologySegment').reduce((sum, segment) => sum + lengthOf(segment), 0)).toBeCloseTo(36664.552, 3);
  expect(wireLength('5') + 20 + wireLength('5.2')).toBeCloseTo(4037.93, 0);
  expect(faults()).toEqual([]);
});
