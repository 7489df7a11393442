import { expect, test as base } from '@playwright/test';
import { spliceReport } from '../../src/core/reports/splices';
import { readBytes } from '../support/archives';
import { open } from '../support/editing';
import { SAMPLE } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { launchChromium, serve } from './support/chromium';
import { fact, find, pointOn, wiresOn } from './support/drawing';
import { watchErrors } from './support/page-errors';
import { whyMissing } from './support/runtimes';
import { closeAndReopen, openSchemaSetting, schemaFiles } from './support/schema-steps';
import { splitAt100 } from './support/splitting';
import { status } from './support/steps';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  served: async ({}, use, info) => {
    info.skip(!!whyMissing('Chromium'), whyMissing('Chromium'));
    const { line, address, stop } = await serve(info.outputPath());
    const browser = await launchChromium(info.outputPath(), { width: 1366, height: 768 });
    const page = await browser.newPage();
    const errors = watchErrors(page);
    await use({ page, line, address });
    await browser.close();
    stop();
    expect(errors).toEqual([]);
  },
});

test('without Electron, one line gives the address, and the main job works by upload and download', async ({
  served: { page, line, address },
}) => {
  expect(line).toMatch(
    /^Electron's binary cannot be had on this machine, so VecLoom runs in your browser: http:\/\/127\.0\.0\.1:\d+\/\n$/,
  );
  expect((await fetch(`${address}package.json`)).status).toBe(404);
  // As in a browser without the File System Access API.
  await page.addInitScript(() => (window.showOpenFilePicker = undefined));
  await page.goto(address);
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open…' }).click();
  await (await chooser).setFiles(SAMPLE);

  const spot = await pointOn(page, 'S7', 0.5);
  // This figure comes from a worker.
  await expect(fact(page, 'Packed')).toHaveText(/^Ø [\d.]+ mm$/);
  await page.getByRole('menuitem', { name: 'Parts' }).click();
  await page.getByRole('menuitem', { name: 'Place splice' }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.mouse.click(spot.x, spot.y);
  await page.getByRole('checkbox', { name: 'W37', exact: true }).check();
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await expect(wiresOn(page, 'Right')).toHaveText(['W37.2']);

  const download = page.waitForEvent('download');
  await page.keyboard.press('Control+s');
  const saved = open(readBytes(await (await download).path()));
  expect(
    spliceReport(saved)
      .find(({ name }) => name === 'SP4')
      .receptions.map((side) => side.wires),
  ).toEqual([['W37'], ['W37.2']]);

  // 7 MB, which the page hands over in pieces.
  const notes = Buffer.from(Array.from({ length: 1e6 }, (_, i) => i).join());
  await page.getByRole('tab', { name: 'Package' }).click();
  const adding = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Add files…' }).click();
  await (await adding).setFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: notes });
  const exported = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export…' }).click();
  expect(notes.equals(readBytes(await (await exported).path()))).toBe(true);
});

test("with the browser's file pickers, a file is saved in place and comes back as a recent one", async ({
  served: { page, address },
}) => {
  // A picker cannot be clicked in a test, so it answers with a real handle from the browser's private file system.
  await page.addInitScript(() => {
    window.showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('mine.vecpackage.tgz', { create: true });
  });
  await page.goto(address);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await find(page, 'SP1');
  await page.keyboard.press('r');
  await expect(page).toHaveTitle(/^•/);
  const warning = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();

  await page.keyboard.press('Control+s');
  await expect(page).toHaveTitle('mine.vecpackage.tgz – VecLoom');
  await page.reload();
  await page.getByRole('button', { name: 'mine.vecpackage.tgz' }).click();
  await expect(fact(page, 'Nodes')).toHaveText('40');
  await find(page, 'SP1');
  await expect(wiresOn(page, 'Right')).toHaveText(['W1', 'W2', 'W3', 'W4', 'W5']);
});

test('a closed tab leaves its work to the next, and a file that changed is not overwritten unasked', async ({
  served: { page, address },
}) => {
  const context = page.context();
  await context.addInitScript(() => {
    window.mine = async () => (await navigator.storage.getDirectory()).getFileHandle('a.vec', { create: true });
    window.showOpenFilePicker = async () => [await window.mine()];
  });
  const put = (tab, text) =>
    tab.evaluate(
      async (content) => new Blob([content]).stream().pipeTo(await (await window.mine()).createWritable()),
      text,
    );
  const stored = (tab) => tab.evaluate(async () => (await (await window.mine()).getFile()).text());
  await page.goto(address);
  await put(page, harnessXml(BASIC));
  await page.getByRole('button', { name: 'Open…' }).click();
  await splitAt100(page, 'S2');

  const next = await context.newPage();
  await next.goto(address);
  await expect(next.getByRole('region', { name: 'Recent files' })).toBeVisible();
  await expect(next.getByRole('region', { name: 'Unsaved work' })).toHaveCount(0);
  await page.close();
  await put(next, 'theirs');
  await next.reload();
  await next.getByRole('button', { name: 'Restore' }).click();
  await expect(next.getByRole('region', { name: 'Messages' })).toContainText('a.vec was changed meanwhile');
  await next.keyboard.press('Control+s');
  await next.getByRole('alertdialog').waitFor();
  expect(await stored(next)).toBe('theirs');
  await next.getByRole('button', { name: 'Overwrite' }).click();
  await expect(status(next)).toHaveText('Saved a.vec');
  expect(await stored(next)).toContain('<Identification>S2.2</Identification>');
  await next.reload();
  await expect(next.getByRole('region', { name: 'Recent files' })).toBeVisible();
  await expect(next.getByRole('region', { name: 'Unsaved work' })).toHaveCount(0);
});

test("a company's XSD is applied in the browser too", async ({ served: { page, address } }, info) => {
  const { vec, company, numbers } = schemaFiles(info);
  const choose = async (button, files) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
    await chooser.setFiles(files);
  };
  await page.addInitScript(() => (window.showOpenFilePicker = undefined));
  await page.goto(address);
  await choose(page.getByRole('button', { name: 'Open…' }), vec);
  const setting = await openSchemaSetting(page);
  await choose(setting.getByRole('button', { name: 'Choose…' }), [company, numbers]);
  await expect(setting.getByRole('status')).toHaveText('not applied yet');
  await closeAndReopen(page, 'Apply');
  await expect(setting.getByRole('status')).toHaveText('2 errors');
});
