import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readSvg } from '../../support/drawings';
import { SAMPLE } from '../../support/fixtures/equipment';
import { CROSSING, drawnXml } from '../../support/fixtures/sheet-fixture';
import { test } from '../support/application';

test('the formboard is previewed, bent to a board and exported', async ({ start }, info) => {
  const { page, menu, answerDialog } = await start(SAMPLE);
  await expect(page.getByRole('application', { name: 'Drawing' })).toBeVisible();
  await page.evaluate(() => {
    window.pictures = [];
    window.Image = class extends Image {
      constructor() {
        super();
        window.pictures.push(this);
      }
    };
  });
  await menu('formboard');
  const dialog = page.getByRole('dialog', { name: 'Formboard drawing' });
  const status = dialog.getByRole('status');
  await dialog.getByRole('radio', { name: 'Automatic' }).check();
  await expect(status).toContainText(/Sheet 2\d{3} ×/);
  const zoom = dialog.getByTitle('Show at full size');
  await zoom.click();
  await dialog.getByRole('application').press('+');
  await expect(zoom).toHaveText('150%');

  await dialog.getByLabel('Bend to fit a board').check();
  const width = dialog.getByLabel('Board width');
  await width.fill('12');
  await width.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('from 200 to');
  await expect(dialog.getByRole('button', { name: 'Export PDF' })).toBeDisabled();
  await width.fill('1300');
  await width.press('Enter');
  await expect(status).toContainText(/Sheet 13\d\d ×/);
  await dialog.getByLabel('Paper').selectOption('A1');
  await expect(status).toContainText('tiles and an overview');

  for (const [format, content] of [
    ['SVG', 'data-segment="S2"'],
    ['PDF', '%PDF-'],
    ['DXF', 'AC1009'],
  ]) {
    const path = info.outputPath(`door.${format.toLowerCase()}`);
    await answerDialog(path);
    await dialog.getByRole('button', { name: `Export ${format}` }).click();
    await expect(status).toContainText(`Exported door.${format.toLowerCase()}`);
    expect(readFileSync(path, 'latin1')).toContain(content);
  }
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(dialog).toBeHidden();

  // A picture that arrives after the dialog has closed must cause no error in the page.
  expect(await page.evaluate(() => window.pictures.filter(({ onload }) => onload).length)).toBeGreaterThan(0);
  await page.evaluate(() => {
    for (const picture of window.pictures) picture.dispatchEvent(new Event('load'));
    return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
});

test('the formboard follows the shown drawing, and shows where branches collide', async ({ start }, info) => {
  writeFileSync(info.outputPath('drawn.vec'), drawnXml(CROSSING));
  const { page, menu, answerDialog } = await start(info.outputPath('drawn.vec'));
  await expect(page.getByRole('application', { name: 'Drawing' })).toBeVisible();
  await menu('formboard');
  const dialog = page.getByRole('dialog', { name: 'Formboard drawing' });
  const [status, collisions] = [dialog.getByRole('status'), dialog.getByRole('group', { name: 'Collisions' })];
  await expect(status).toContainText('Crossing without a joint: S3 with S4.');
  await collisions.getByRole('button', { name: 'Next collision' }).click();
  await expect(collisions).toHaveText('1 of 1: S3 and S4 cross');

  await answerDialog(info.outputPath('drawn.svg'));
  await dialog.getByRole('button', { name: 'Export SVG' }).click();
  await expect(status).toContainText('Exported drawn.svg');
  const vectors = readSvg(readFileSync(info.outputPath('drawn.svg'))).segments.map(({ name, points: [a, b] }) => [
    name,
    [Math.round(b[0] - a[0]), Math.round(b[1] - a[1])],
  ]);
  expect(Object.fromEntries(vectors)).toEqual({ S1: [100, 0], S2: [150, 0], S3: [0, 400], S4: [-300, 400] });

  // The schematic spreads the same branches apart.
  await dialog.getByRole('button', { name: 'Close' }).click();
  await menu('schematicLayout');
  await menu('formboard');
  await expect(status).toContainText('Sheet');
  await expect(collisions).toBeHidden();
  await dialog.getByRole('button', { name: 'Close' }).click();
  await menu('fileLayout');
  await menu('formboard');

  await dialog.getByLabel('Place on a board').check();
  await dialog.getByLabel('Board height').fill('380');
  await dialog.getByLabel('Board height').press('Enter');
  await expect(status).toContainText('does not fit a board of 2400 × 380 mm');
  await expect(dialog.getByRole('button', { name: 'Export SVG' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Use the automatic layout' }).click();
  await expect(dialog.getByRole('radio', { name: 'Automatic' })).toBeChecked();
  await expect(dialog.getByRole('button', { name: 'Export SVG' })).toBeEnabled();
  await expect(collisions).toBeHidden();
});
