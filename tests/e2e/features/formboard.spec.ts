import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { test } from '../support/application';

test('the formboard is previewed, bent to a board and exported', async ({ start }, info) => {
  const { page, menu, answerDialog } = await start(SAMPLE);
  await expect(page.getByRole('application', { name: 'Drawing' })).toBeVisible();
  await menu('formboard');
  const dialog = page.getByRole('dialog', { name: 'Formboard drawing' });
  const status = dialog.getByRole('status');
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
});
