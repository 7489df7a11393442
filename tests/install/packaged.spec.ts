import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { test } from '../e2e/support/application';
import { fact, find } from '../e2e/support/drawing';
import { closeAndReopen, openSchemaSetting, schemaFiles } from '../e2e/support/schema-steps';
import { sharedPath } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';

const PROGRAM = process.env.VECLOOM_PACKAGED;

test('the application holds its licences, and no updater or other application', () => {
  const resources = join(dirname(PROGRAM), 'resources');
  expect(readdirSync(resources).filter((name) => /^app|default/.test(name))).toEqual(['app.asar']);
  const read = (name) => readFileSync(join(resources, 'licences', name), 'utf8');
  expect(read('LICENSE.txt')).toContain('The VecLoom authors');
  expect(read('main/THIRD-PARTY-NOTICES.txt')).toContain('Arjun Barrett');
  // Of the page, of a chunk that is loaded late, and of a worker's WebAssembly.
  for (const holder of ['Yuxi (Evan) You', 'three.js authors', 'Daniel Veillard'])
    expect(read('renderer/THIRD-PARTY-NOTICES.txt')).toContain(holder);
});

test('the sample, workers, late chunks and WebAssembly load from the archive', async ({ start }, info) => {
  const { app, page, answerDialog } = await start();
  expect(await app.evaluate(({ app: self }) => self.getAppPath())).toMatch(/app\.asar$/);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await find(page, 'S7');
  await expect(fact(page, 'Packed')).toHaveText(/^Ø [\d.]+ mm$/);
  await page.getByRole('application', { name: 'Drawing' }).press('3');
  await expect(page.getByRole('application', { name: '3D view' })).toBeVisible();

  const { vec, company, numbers } = schemaFiles(info);
  await answerDialog(vec);
  await page.keyboard.press('Control+O');
  await expect(page.getByRole('application', { name: '3D view' })).toBeHidden();
  const setting = await openSchemaSetting(page);
  await answerDialog(numbers, company);
  await setting.getByRole('button', { name: 'Choose…' }).click();
  await expect(setting).toContainText('company.xsd');
  await closeAndReopen(page, 'Apply');
  await expect(setting.getByRole('status')).toHaveText('2 errors');
});

test('a file opens as an argument, from a second start, and from the event of macOS', async ({ start }, info) => {
  const [first, second, third] = ['first.vec', 'Tür links.vec', 'third #3.vec'].map((name) => info.outputPath(name));
  for (const path of [first, second, third]) writeFileSync(path, harnessXml(BASIC));
  const { app, title } = await start(first);
  await expect.poll(title).toBe('first.vec – VecLoom');

  // It ends by itself. Its folder is not that of the first start.
  const options = ['--no-sandbox', `--user-data-dir=${info.outputPath('profile')}`];
  const again = (file) => promisify(execFile)(PROGRAM, [...options, file], { cwd: info.outputPath(), timeout: 45_000 });
  await again('Tür links.vec');
  await expect.poll(title).toBe('Tür links.vec – VecLoom');
  await again(pathToFileURL(third).href);
  await expect.poll(title).toBe('third #3.vec – VecLoom');

  const kbl = sharedPath('data/kbl/beetle-main.kbl');
  await app.evaluate(({ app: self }, path) => self.emit('open-file', { preventDefault() {} }, path), kbl);
  await expect.poll(title).toContain('beetle-main');
});
