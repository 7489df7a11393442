// Archives come into the window through main's worker.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { readState } from '../../src/main/journal-folder';
import { readBytes, unzip, zip } from '../support/archives';
import { tarHeader } from '../support/fixtures/bad-files';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { electronTest, test } from './support/application';
import { fact } from './support/drawing';
import { splitAt100 } from './support/splitting';
import { status } from './support/steps';

const FILES = {
  'notes.txt': Buffer.from(Array.from({ length: 500_000 }, (_, i) => i).join()),
  'a.vec': Buffer.from(harnessXml(BASIC)),
};

test('a TGZ that understates its size opens whole', async ({ start }, info) => {
  const blocks = Object.entries(FILES).flatMap(([name, bytes]) => [
    tarHeader(name, bytes.length),
    bytes,
    Buffer.alloc(-bytes.length & 511),
  ]);
  // The trailer of the last gzip stream states only that stream's size.
  const path = info.outputPath('a.tgz');
  writeFileSync(path, Buffer.concat([gzipSync(Buffer.concat(blocks)), gzipSync(Buffer.alloc(1024))]));
  const { page, answerDialog } = await start(path);
  await expect(fact(page, 'Total length')).toHaveText('2150 mm');
  await page.getByRole('tab', { name: 'Package' }).click();
  await page.getByRole('listbox', { name: 'Members' }).getByText('notes.txt').click();
  await answerDialog(info.outputPath('notes.txt'));
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(status(page)).toHaveText('Exported notes.txt');
  expect(FILES['notes.txt'].equals(readFileSync(info.outputPath('notes.txt')))).toBe(true);
});

electronTest('work on a package is restored after a crash, and saved', async ({ start }, info) => {
  const [path, journals] = [info.outputPath('a.zip'), info.outputPath('profile/journals')];
  writeFileSync(path, zip(FILES));
  const first = await start(path);
  await splitAt100(first.page, 'S2');
  const journalled = async () => existsSync(journals) && readState(`${journals}/${readdirSync(journals)[0]}`);
  await expect.poll(journalled).toBeTruthy();
  await first.kill();

  const { page, menu, title } = await start();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect.poll(title).toBe('• a.zip – VecLoom');
  await menu('save');
  await expect(status(page)).toHaveText('Saved a.zip');
  const saved = unzip(readBytes(path));
  expect(Buffer.from(saved['a.vec']).toString()).toContain('<Identification>S2.2</Identification>');
  expect(FILES['notes.txt'].equals(saved['notes.txt'])).toBe(true);
});
