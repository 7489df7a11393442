// Above a size, the window draws an edit first, and does long work in slices.
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { withWireSize } from '../support/fixtures/space-fixture';
import { test } from './support/application';
import { drawnSegment, fact, find, inspector, pointOn } from './support/drawing';
import { drawing, status } from './support/steps';

const numbered = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, i) => make(i)));
const SOURCE = withWireSize(
  harnessXml({
    ...BASIC,
    splices: numbered(300, (i) => [`J${i}`, {}]),
    wires: numbered(2500, (i) => [`W${i}`, { from: 'X1', to: 'X2' }]),
  }),
  0.5,
  0.5,
);

const widthOf = async (page, segment) => (await drawnSegment(page, segment)).width;

const pixels = (page) =>
  page.evaluateHandle(() =>
    [...document.querySelectorAll('canvas.layer')]
      .filter(({ width }) => width > 0)
      .map((canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data),
  );

test('a long edit can be cancelled, all follows an edit, and painting in parts leaves no trace', async ({
  start,
}, info) => {
  const path = info.outputPath('large.vec');
  writeFileSync(path, SOURCE);
  const { page, menu, title } = await start(path);
  await drawing(page).waitFor();
  await expect(fact(page, 'Routings')).toHaveText('0');
  const bare = await widthOf(page, 'S2');

  // From within the page, which is sure to be in time.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const dialog = document.querySelector('[role=dialog]');
      if (!dialog?.querySelector('progress')) return;
      observer.disconnect();
      dialog.querySelector('button').click();
    });
    observer.observe(document.body, { childList: true, subtree: true });
    // The clock runs a hundred times as fast, so that no machine is done before the dialog is due.
    const now = performance.now.bind(performance);
    performance.now = () => 100 * now();
  });
  await menu('routeMissing');
  await expect(status(page)).toHaveText('Cancelled: Route wires');
  await page.evaluate(() => delete performance.now);
  await expect(fact(page, 'Routings')).toHaveText('0');
  expect(await title()).toBe('large.vec – VecLoom');

  await menu('routeMissing');
  await expect(fact(page, 'Routings')).toHaveText('2500', { timeout: 30_000 });
  // 1.2 × √2500 × 0.5 mm is 30 mm, which is drawn 1.8 + 15 wide where an empty segment is 1.8.
  await expect.poll(async () => ((await widthOf(page, 'S2')) / bare).toFixed(2)).toBe('9.33');

  const spot = await pointOn(page, 'S4', 0.5);
  await page.mouse.move(spot.x, spot.y);
  await inspector(page).getByLabel('Length, mm').fill('260');
  await page.keyboard.press('Enter');
  await expect(status(page)).toHaveText('Done: Set segment length');
  // Back in the field before the panel has followed the edit, typing still replaces all of it.
  const length = inspector(page).getByLabel('Length, mm');
  await length.fill('270.0');
  await length.evaluate(async (input) => {
    input.blur();
    await Promise.resolve();
    input.focus();
    input.select();
  });
  await expect(length).toHaveValue('270');
  await page.keyboard.type('280\n');
  await expect(length).toHaveValue('280');
  await find(page, 'F');
  await page.mouse.move(0, 0);
  await expect(inspector(page).getByRole('heading', { name: 'F', exact: true })).toBeVisible();
  const inParts = await pixels(page);
  // A change of theme paints all anew.
  for (const theme of ['dark', 'light']) {
    await menu('toggleTheme');
    await expect(page.locator('html')).toHaveAttribute('data-theme', theme);
  }
  const differences = await page.evaluate(
    ([a, b]) => a.map((data, i) => data.filter((value, at) => at % 4 === 3 && Math.abs(value - b[i][at]) > 100).length),
    [inParts, await pixels(page)],
  );
  expect(differences).toEqual([0, 0, 0]);

  await menu('wireTool');
  const from = page.getByRole('combobox', { name: 'From' });
  await expect(from.getByRole('option')).toHaveCount(1 + 300);
  await page.getByRole('searchbox', { name: 'Filter ends' }).first().fill('j29');
  await expect(from.getByRole('option')).toHaveCount(1 + 11);
  await expect(page.getByText(/^Found 11 of \d+\.$/)).toBeVisible();
  await from.selectOption('J295');
  await page.getByRole('searchbox', { name: 'Filter ends' }).first().fill('X2');
  await expect(from.getByRole('option')).toHaveText(['Choose…', 'J295', 'X2']);
  await expect(from).toHaveValue('J295');
});
