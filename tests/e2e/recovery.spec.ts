import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readState } from '../../src/main/journal-folder';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { electronTest as test } from './support/application';
import { expectAccessible } from './support/axe';
import { splitAt100 } from './support/splitting';
import { status } from './support/steps';

test('work outlasts a kill, a changed file and a crashed page, and saves as the same bytes', async ({
  start,
}, info) => {
  const [path, journals] = [info.outputPath('a.vec'), info.outputPath('profile/journals')];
  writeFileSync(path, harnessXml(BASIC));
  const journalled = async () => (await readState(`${journals}/${readdirSync(journals)[0]}`))?.entry.lastEdit;

  const first = await start(path);
  await splitAt100(first.page, 'S2');
  await first.menu('save');
  await expect(status(first.page)).toHaveText('Saved a.vec');
  const wanted = readFileSync(path, 'utf8');
  expect(wanted).toContain('<Identification>S2.2</Identification>');
  await first.menu('undo');
  await expect.poll(first.title).toMatch(/^•/);
  await first.menu('save');
  await expect.poll(first.title).toBe('a.vec – VecLoom');
  await expect.poll(() => readdirSync(journals)).toEqual([]);
  await first.menu('redo');
  await expect.poll(journalled).toBeTruthy();
  await first.kill();
  writeFileSync(path, 'theirs');

  const { app, page, menu, title } = await start();
  await expectAccessible('lost work', page.getByRole('region', { name: 'Unsaved work' }));
  await page.getByRole('button', { name: 'Discard…' }).click();
  await expectAccessible('discarding', page.getByRole('alertdialog'));
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Discard…' })).toBeFocused();
  await page.getByRole('group', { name: 'a.vec' }).getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('a.vec was changed meanwhile');
  await expect.poll(title).toBe('• a.vec – VecLoom');
  await menu('save');
  await expectAccessible('overwriting', page.getByRole('alertdialog'));
  await page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' }).click();
  expect(readFileSync(path, 'utf8')).toBe('theirs');
  await expect.poll(() => readdirSync(journals).map((name) => parseInt(name))).toEqual([app.process().pid]);

  // Playwright gives a crashed page up, so the new one is driven through main.
  const pid = await app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].getOSProcessId());
  process.kill(pid, 'SIGKILL');
  await expect.poll(title).toBe('VecLoom');
  const press = (label) => {
    const script = `!![...document.querySelectorAll('button')].find((b) => b.textContent === '${label}' && !b.click())`;
    const run = () =>
      app.evaluate(({ webContents }, code) => webContents.getAllWebContents()[0].executeJavaScript(code), script);
    return expect.poll(run).toBe(true);
  };
  await press('Restore');
  await expect.poll(title).toBe('• a.vec – VecLoom');
  await menu('save');
  await press('Overwrite');
  await expect.poll(title).toBe('a.vec – VecLoom');
  expect(readFileSync(path, 'utf8')).toBe(wanted);
  await expect.poll(() => readdirSync(journals)).toEqual([]);
});

test('a cancelled open leaves the document and its journal, and discarding ends the journal', async ({
  start,
}, info) => {
  const [path, journals] = [info.outputPath('a.vec'), info.outputPath('profile/journals')];
  writeFileSync(path, harnessXml(BASIC));
  const { app, page, menu, title, answerDialog, close, exited } = await start(path);
  await splitAt100(page, 'S2');
  // A drive that never answers.
  await app.evaluate(({ ipcMain }) => {
    ipcMain.removeHandler('vecloom:read');
    ipcMain.handle('vecloom:read', () => new Promise((done) => (globalThis.answer = done)));
  });
  await answerDialog(path);
  await menu('open');
  await page.getByRole('button', { name: "Don't save" }).click();
  const dialog = page.getByRole('dialog', { name: 'Opening a.vec' });
  await expectAccessible('progress', dialog.getByRole('progressbar'), dialog);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toHaveCount(0);
  await expect(page.getByLabel('Length, mm')).toHaveValue('100');
  expect([await title(), readdirSync(journals).length]).toEqual(['• a.vec – VecLoom', 1]);

  await close();
  // The window may be gone before the click has been answered.
  await Promise.allSettled([page.getByRole('button', { name: "Don't save" }).click()]);
  await exited;
  expect(readdirSync(journals)).toEqual([]);
});
