import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readBytes, unzip, zip } from '../support/archives';
import { SAMPLE } from '../support/fixtures/equipment';
import { BASIC, element, fields, harnessXml } from '../support/fixtures/fixture';
import { electronTest, test } from './support/application';
import { fact, find, inspector } from './support/drawing';
import { splitAt100 } from './support/splitting';
import { dropFile, written } from './support/steps';

electronTest('the window is sandboxed, and can neither name a file nor leave its page', async ({ start }) => {
  const { app, page } = await start();
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await expect(fact(page, 'Nodes')).toHaveText('40');
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(await page.evaluate(() => [typeof require, typeof process, window.open('about:blank')])).toEqual([
    'undefined',
    'undefined',
    null,
  ]);
  expect(await page.evaluate((path) => window.vecloom.open(path).catch((error) => error.message), SAMPLE)).toMatch(
    /not chosen by the user/,
  );
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /^default-src 'none'; script-src 'self';/,
  );
});

test('a dropped file opens, and a bad one leaves it open', async ({ start }, info) => {
  const { page, title } = await start();
  await page.getByRole('button', { name: 'Open…' }).waitFor();
  await dropFile(page, written(info, 'a.vec', harnessXml(BASIC)));
  await expect(fact(page, 'Total length')).toHaveText('2150 mm');
  await dropFile(page, written(info, 'bad.vec', '<a>\n<b></a>'));
  await expect(page.getByRole('alert')).toContainText('bad.vec: line 2: </b> is expected');
  expect(await title()).toBe('a.vec – VecLoom');
});

electronTest(
  'closing with unsaved work asks first, and a failed save keeps the window and the edits',
  async ({ start }, info) => {
    mkdirSync(info.outputPath('gone'));
    const path = written(info, 'gone/a.vec', harnessXml(BASIC));
    const { page, close, exited, title } = await start(path);
    await splitAt100(page, 'S2');
    await expect.poll(title).toMatch(/^•/);
    const question = page.getByRole('alertdialog');
    await close();
    await question.getByRole('button', { name: 'Cancel' }).click();

    rmSync(info.outputPath('gone'), { recursive: true });
    await close();
    await question.getByRole('button', { name: 'Save', exact: true }).click();
    await expect(page.getByRole('alert')).toContainText('Not saved: cannot write');

    mkdirSync(info.outputPath('gone'));
    await close();
    // The window may be gone before the click has been answered.
    await Promise.allSettled([question.getByRole('button', { name: 'Save', exact: true }).click()]);
    await exited;
    expect(readFileSync(path, 'utf8')).toContain('<Identification>S2.2</Identification>');
  },
);

test('a lone file becomes a package, whose members are added, previewed, replaced, exported and removed', async ({
  start,
  runtime,
}, info) => {
  const { page, answerDialog, menu, title } = await start(written(info, 'a.vec', harnessXml(BASIC)));
  const target = info.outputPath('a.vecpackage.zip');
  const svg = (width) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"><script>top.document.title='ran'</script></svg>`;
  // 7 MB, which cross to the main process in pieces.
  const notes = Array.from({ length: 1e6 }, (_, i) => i).join();
  const previewWidth = () =>
    inspector(page)
      .getByRole('img')
      .evaluate((image) => image.naturalWidth);
  await page.getByRole('tab', { name: 'Package' }).click();
  await answerDialog(target);
  await page.getByRole('button', { name: 'Save as package…' }).click();
  const members = page.getByRole('listbox', { name: 'Members' }).getByRole('option');
  await expect(members).toHaveText(['a.vec', 'index.vec']);

  await answerDialog(written(info, 'plug.svg', svg(11)), written(info, 'notes.txt', notes));
  await page.getByRole('button', { name: 'Add files…' }).click();
  await expect.poll(previewWidth).toBe(11);
  await answerDialog(written(info, 'other.svg', svg(22)));
  await page.getByRole('button', { name: 'Replace…' }).click();
  await expect.poll(previewWidth).toBe(22);
  await answerDialog(info.outputPath('exported.svg'));
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Exported exported.svg');
  expect(readFileSync(info.outputPath('exported.svg'), 'utf8')).toBe(svg(22));
  await members.getByText('notes.txt').click();
  await answerDialog(info.outputPath('exported.txt'));
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Exported exported.txt');
  expect(readFileSync(info.outputPath('exported.txt'), 'utf8') === notes).toBe(true);
  await page.getByRole('button', { name: 'Remove' }).click();

  await expect.poll(title).toMatch(/^•/);
  await menu('save');
  await expect.poll(title).toBe('a.vecpackage.zip – VecLoom');
  const files = unzip(readBytes(target));
  expect(Object.keys(files)).toEqual(['index.vec', 'a.vec', 'plug.svg']);
  expect(
    Buffer.from(files['index.vec'])
      .toString()
      .match(/(?<=<FileName>)[^<]+/g),
  ).toEqual(['a.vec', 'plug.svg']);
  // The script in the SVG would have changed the page's title, which only the browser host sets.
  const pageTitle = runtime === 'Electron' ? 'VecLoom' : 'a.vecpackage.zip – VecLoom';
  expect([existsSync(info.outputPath('a.vec')), await page.title()]).toEqual([true, pageTitle]);
});

test('several topologies offer a choice, a missing index is said, and a file with no topology shows its parts', async ({
  start,
}, info) => {
  const other = harnessXml({ segments: { Q1: ['Y', 'Z', 77] } });
  const { page } = await start(written(info, 'two.zip', zip({ 'a.vec': harnessXml(BASIC), 'b.vec': other })));
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('The package has no index.vec');
  const choice = page.getByRole('combobox', { name: 'Topology' });
  await expect(choice.getByRole('option')).toHaveText(['topology · a.vec', 'topology · b.vec']);
  await find(page, 'Q1');
  await expect(choice).toHaveValue('1');

  const part = element(
    'PartVersion',
    'p',
    fields({ CompanyName: 'ACME', PartNumber: '&lt;b>4711', PartVersion: 1, PrimaryPartType: 'Wire' }),
  );
  const bare = harnessXml({}).replace(/<Specification [^>]*TopologySpecification.*?<\/Specification>/s, '');
  await dropFile(page, written(info, 'part.vec', bare.replace('<Unit ', `${part}$&`)));
  await page.getByRole('region', { name: 'Parts' }).getByRole('button', { name: '<b>4711' }).click();
  await expect(fact(page, 'Company')).toHaveText('ACME');
});

electronTest('the key for undo, where macOS hands it to the menu, undoes typing and no edit', async ({ start }) => {
  const { app, page, title } = await start(SAMPLE);
  await find(page, 'S7');
  const length = inspector(page).getByLabel('Length, mm');
  await length.fill('777');
  await length.press('Enter');
  await expect.poll(title).toMatch(/^•/);
  const field = page.getByRole('searchbox', { name: 'Find by name' });
  await field.press('End');
  await field.pressSequentially('x');
  await app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().getMenuItemById('undo').click({ triggeredByAccelerator: true }),
  );
  await expect(field).toHaveValue('S7');
  await expect(length).toHaveValue('777');
});
