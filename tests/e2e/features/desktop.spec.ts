import { existsSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { chromiumTest, test } from '../support/application';
import { inspector } from '../support/drawing';
import { pagesIn, printedPages } from '../support/printing';
import { drawing } from '../support/steps';

const widthOf = async (locator) => (await locator.boundingBox()).width;

async function startAgain(page) {
  await page.reload();
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await drawing(page).waitFor();
}

async function useHelp({ page, menu }) {
  const [dialog, article] = [page.getByRole('dialog'), page.getByRole('article')];
  await page.getByRole('searchbox', { name: 'Find by name' }).press('F1');
  await expect
    .poll(() =>
      article
        .getByRole('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(500);
  await article.getByRole('link', { name: '3D view' }).click();
  await expect(article.getByRole('heading', { name: 'The 3D view', exact: true })).toBeInViewport();
  await dialog.getByRole('searchbox').fill('crash after');
  await page.keyboard.press('Enter');
  await expect(article.getByRole('heading', { name: 'After a crash' })).toBeInViewport();
  await menu('showKeys');
  await expect(article).toContainText(/\+P\s*Print…[^]*F6/);
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
  await menu('about');
  await expect(dialog).toContainText(/Version\d+\.\d+\.\d+.*Chrome \d+.*MIT/);
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
}

async function printAll(window) {
  const { page, menu } = window;
  const print = () => printedPages(window, () => page.keyboard.press('Control+p'));
  const { texts: drawn } = await print();
  expect(drawn).toEqual([expect.stringMatching(/^Drawing of sample.*Whole harness.*Not to scale/)]);
  if (window.app) {
    const path = test.info().outputPath('drawing.pdf');
    await window.answerDialog(path);
    await window.app.evaluate(({ BrowserWindow }) => {
      BrowserWindow.getAllWindows()[0].webContents.print = (_, closed) => closed(false, 'Failed to enumerate printers');
    });
    await menu('printDrawing');
    await expect.poll(() => existsSync(path)).toBe(true);
    const { texts, sizeMm } = await pagesIn(readFileSync(path));
    expect([texts, sizeMm.map(Math.round)]).toEqual([[expect.stringMatching(/^Drawing of sample/)], [297, 210]]);
  }

  await menu('reportWires');
  await expect(page.getByRole('grid', { name: 'Wire cut list' })).toBeVisible();
  const { texts } = await print();
  expect(texts.length).toBeGreaterThan(1);
  for (const text of texts) expect(text).toContain('of sample.vecpackage.zip');
  const [count] = /\d+ rows/.exec(await page.getByRole('row', { name: 'Totals' }).textContent());
  expect(texts.at(-1)).toContain(count);

  await menu('formboard');
  await page.getByLabel('Paper').selectOption('A0');
  const [tiles] = /\d+/.exec(await page.getByText(/tiles? and an overview/).textContent());
  await expect(page.getByRole('button', { name: 'Print the tiles at 1:1…' })).toBeEnabled();
  const board = await print();
  expect(board.texts).toHaveLength(Number(tiles) + 1);
  expect(board.texts[1]).toContain(`Tile 1 of ${tiles}, scale 1:1`);
  expect(Math.abs(Math.max(...board.sizeMm) - 1189)).toBeLessThan(1);
}

test('the panels stay as they were left, and help and printing work', async ({ start }) => {
  const window = await start(SAMPLE);
  const { page, menu } = window;
  const left = page.getByRole('navigation', { name: 'Contents' });
  const grip = (name) => page.getByRole('separator', { name });
  await drawing(page).waitFor();

  const { x, y } = await grip('Width of the left panel').boundingBox();
  await page.mouse.move(x + 2, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 62, y + 100);
  await page.mouse.up();
  await grip('Width of the left panel').press('ArrowRight');
  await grip('Width of the right panel').press('Enter');
  await page.keyboard.press('Control+j');
  await grip('Height of the panel').press('Home');

  await startAgain(page);
  expect(await widthOf(left)).toBe(260 + 60 + 30);
  await expect(inspector(page)).toBeHidden();
  await expect(grip('Height of the panel')).toHaveAttribute('aria-valuenow', '100');

  await menu('partTool');
  await expect(page.locator('.tool-form')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(inspector(page)).toBeHidden();
  await page.getByRole('button', { name: 'Show or fold the left panel' }).click();
  await expect(left).toBeHidden();
  await page.keyboard.press('Control+f');
  await expect(page.getByRole('searchbox', { name: 'Find by name' })).toBeFocused();

  await menu('resetPanels');
  await expect(inspector(page)).toBeVisible();
  expect(await widthOf(left)).toBe(260);

  await test.step('help', () => useHelp(window));
  await test.step('printing', () => printAll(window));
});

chromiumTest('the browser prints the drawing, and ignores stored sizes that are no use', async ({ start }) => {
  const window = await start();
  const { page } = window;
  const bad = { version: 1, left: { size: 'wide', isFolded: 1 }, right: { size: 1e9 }, bottom: { tab: 'gone' } };
  await page.evaluate((text) => localStorage.setItem('panels', text), JSON.stringify(bad));
  await startAgain(page);
  expect(await widthOf(page.getByRole('navigation', { name: 'Contents' }))).toBe(260);
  expect(await widthOf(drawing(page))).toBeGreaterThan(400);
  await page.keyboard.press('Control+j');
  await expect(page.getByRole('separator', { name: 'Height of the panel' })).toBeVisible();
  const { texts } = await printedPages(window, () => page.keyboard.press('Control+p'));
  expect(texts).toEqual([expect.stringContaining('Drawing of sample.vecpackage.zip')]);
});
