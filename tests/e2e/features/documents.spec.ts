import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzip } from '../../support/archives';
import { attachmentPackage, componentsXml } from '../../support/fixtures/item-fixture';
import { test } from '../support/application';
import { expectAccessible } from '../support/axe';
import { find, inspector } from '../support/drawing';

/** Whether the outline of the housing and of each of its two cavities is drawn in the highlight's pink. */
const lit = (image) =>
  image.evaluate(async (picture) => {
    await picture.decode();
    const pen = Object.assign(document.createElement('canvas'), { width: 200, height: 100 }).getContext('2d');
    pen.drawImage(picture, 0, 0, 200, 100);
    return [10, 40, 120].map((x) => pen.getImageData(x, 50, 1, 1).data[0] > 200);
  });

test('opens mappings and instructions, saves a new version, and switches a relay', async ({ start }, info) => {
  const [path, next, pdf, relay] = ['door_A.zip', 'door_B.zip', 'out.pdf', 'relay.vec'].map((name) =>
    info.outputPath(name),
  );
  writeFileSync(path, attachmentPackage('2.1.0'));
  writeFileSync(relay, componentsXml('1.1.3'));
  const { page, answerDialog, cancelSaveDialog, suggestedName, title } = await start(path);
  const region = (name) => inspector(page).getByRole('region', { name, exact: true });
  const press = (name, within = inspector(page)) => within.getByRole('button', { name, exact: true }).click();

  await press('Title block of HARNESS, version A');
  await region('Title block').getByLabel('Company').fill('Loom Ltd');
  await page.keyboard.press('Enter');
  await press('Save as new version…');
  const dialog = page.getByRole('alertdialog');
  await expect(dialog.getByLabel('New version')).toHaveValue('B');
  await expect(dialog.getByLabel('What changed')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('Say what has changed.');
  await page.keyboard.type('Clip moved');
  await cancelSaveDialog();
  await page.keyboard.press('Enter');
  await expect.poll(suggestedName).toMatch(/door_B\.zip$/);
  await expect(dialog).toContainText('is at version A');
  await answerDialog(next);
  await press('Save…', dialog);
  await expect.poll(title).toMatch(/^door_B.zip/);
  await expect(region('Changes')).toContainText('B · Clip moved');
  const index = Buffer.from(unzip(readFileSync(next))['index.vec']).toString();
  expect(index).toContain('Loom Ltd</CompanyName><DocumentNumber>HARNESS</DocumentNumber><DocumentVersion>B<');

  await find(page, 'X1');
  const picture = region('External mappings').getByRole('img');
  await expect.poll(() => lit(picture)).toEqual([true, false, false]);
  await expect(region('External mappings')).toContainText('gone is not in the SVG');
  await press('Highlight c&2');
  await expect.poll(() => lit(picture)).toEqual([false, false, true]);
  await expect(region('Instructions')).toContainText('The file notes/photo.png is missing from the package.');
  await expectAccessible('mappings and instructions', inspector(page));
  await press('Open notes/steps.txt');
  await expect(page.getByRole('dialog')).toContainText('1. Open the <b>latch</b>.');
  await expectAccessible('file viewer', page.getByRole('dialog'));
  await press('Close', page.getByRole('dialog'));
  await answerDialog(pdf);
  await press('Export notes/standard.pdf');
  await expect(page.getByRole('status', { name: 'Status' })).toContainText('Exported out.pdf');
  expect(readFileSync(pdf, 'utf8')).toBe('%PDF-1.4');
  await press('SYMBOL, version A');
  await expect.poll(() => lit(picture)).toEqual([true, true, true]);

  await answerDialog(relay);
  await page.keyboard.press('Control+O');
  await press('Components (3)');
  await page.getByRole('listbox', { name: 'Components' }).getByRole('option', { name: 'K1' }).click();
  const connections = region('Switching states').locator('p');
  await expect(connections).toHaveText([/A.1 – B.1\s*closed/, /A.1 – B.2\s*open/]);
  await press('B2', region('Switching states'));
  await expect(connections).toHaveText([/A.1 – B.1\s*open/, /A.1 – B.2\s*closed/]);
  await press('BOX', region('Slots'));
  await expect(region('Slots')).toContainText('F1 · Fuse 15 A');
});
