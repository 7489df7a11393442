import { copyFileSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { casePath } from '../../support/cases';
import { SAMPLE } from '../../support/fixtures/equipment';
import { test } from '../support/application';
import {
  between,
  drag,
  drawn,
  drawnPart,
  fact,
  find,
  hasColour,
  inspector,
  pointOfPart,
  pointOn,
  side,
  wiresOn,
} from '../support/drawing';

const RIGHT_OF_SP1 = ['W6', 'W7', 'W8', 'W9', 'W10', 'W11', 'W12'];

test('the unplaced splice is placed by typing its offset, and its range is checked', async ({ start }) => {
  const { page } = await start(SAMPLE);
  const spot = await pointOn(page, 'S6', 0.5);
  await find(page, 'SP3');
  await expect(inspector(page)).toContainText('wired, but not placed');
  await page.keyboard.press('s');
  await page.mouse.move(spot.x, spot.y);
  await page.keyboard.type('42,5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('form', { name: 'Place splice' })).toContainText(
    "Left: 1.05 mm² is above the reception's range",
  );
  await page.keyboard.press('Enter');
  await expect(fact(page, 'Centre')).toContainText('42.5 mm from N5');
  await expect(wiresOn(page, 'Left')).toHaveText(['W17', 'W18', 'W19']);

  await page.getByRole('button', { name: 'Move W19 to Right' }).click();
  await expect(wiresOn(page, 'Right')).toHaveText(['W19', 'W20']);
  await expect(side(page, 'Right').getByRole('img', { name: 'Turns back' })).toHaveCount(1);
  // From X9: 140 + 150 + 190 mm to N5, then through the body to its far side.
  await expect(side(page, 'Right')).toContainText('532.5 mm');
  await expect(inspector(page)).not.toContainText('range');
});

test('a splice is flipped, dragged and deleted, and undoing it all saves the same bytes', async ({ start }, info) => {
  const path = info.outputPath('door.vecpackage.zip');
  copyFileSync(SAMPLE, path);
  const { page, title } = await start(path);
  const [further, elsewhere] = [await pointOn(page, 'S6.2', 0.3), await pointOn(page, 'S4', 0.5)];
  const from = await pointOfPart(page, 'SP1');
  await page.keyboard.press('r');
  await expect(wiresOn(page, 'Left')).toHaveText(RIGHT_OF_SP1);

  await drag(page, from, further);
  await expect(fact(page, 'Centre')).toContainText(/17[05] mm from N5/);
  await expect(wiresOn(page, 'Left')).toHaveText(RIGHT_OF_SP1);

  await drag(page, await pointOfPart(page, 'SP1'), elsewhere);
  await expect(fact(page, 'Centre')).toContainText('90 mm from N3');
  await expect(wiresOn(page, 'Left')).toHaveText(['W1']);
  await page.keyboard.press('Delete');
  await expect(page.getByRole('alertdialog')).toContainText('get a free end');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(fact(page, 'Nodes')).toHaveText('38');
  await expect(fact(page, 'Total length')).toHaveText('5930 mm');
  await page.keyboard.press('Control+s');
  await expect.poll(title).not.toMatch(/^•/);
  expect(readFileSync(path).equals(readFileSync(SAMPLE))).toBe(false);

  for (let i = 0; i < 4; i++) await page.keyboard.press('Control+z');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expect.poll(title).toMatch(/^•/);
  await page.keyboard.press('Control+s');
  await expect.poll(title).not.toMatch(/^•/);
  expect(readFileSync(path).equals(readFileSync(SAMPLE))).toBe(true);
});

test('an end splice and a node are added by keyboard alone, and a bad offset is explained', async ({ start }) => {
  const { page, answerDialog, menu } = await start(SAMPLE);
  await find(page, 'S17');
  await page.keyboard.press('s');
  await page.keyboard.type('e500');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('The offset must be from 0 to 160 mm.');
  await page.getByLabel('Centre').fill('60');
  await page.getByLabel('Kind').selectOption('End splice');
  await page.getByRole('checkbox', { name: 'W25', exact: true }).press('Space');
  await page.keyboard.press('Enter');
  await expect(fact(page, 'Centre')).toContainText('100 mm from N4');
  await expect(wiresOn(page, 'End')).toHaveText(['W25', 'W25.2']);

  await find(page, 'S32');
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('textbox').fill('split');
  await expect(page.getByRole('dialog').getByRole('option').first()).toHaveText(/Split segment/);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Measure' })).toBeVisible();
  await page.keyboard.type('70');
  await page.keyboard.press('Enter');
  await expect(inspector(page).getByLabel('Length, mm')).toHaveValue('70');

  await test.step("a library's splice part brings its length and its range", async () => {
    await answerDialog(casePath('splice-from-library/library.vec'));
    await menu('addLibrary');
    await expect(page.getByRole('listbox', { name: 'Parts' })).toBeVisible();
    await page.getByRole('tab', { name: 'Harness' }).click();
    await find(page, 'S3');
    await page.keyboard.press('s');
    await page.keyboard.type('100');
    await page.keyboard.press('Enter');
    const form = page.getByRole('form', { name: 'Place splice' });
    await form.getByLabel('Part', { exact: true }).selectOption('HV60');
    await form.getByRole('checkbox', { name: 'W21', exact: true }).check();
    await expect(form.getByLabel('Body, mm')).toHaveValue('60');
    await expect(form).toContainText('60 mm long; copied from library.vec');
    await expect(form).toContainText("is below the reception's range");
    await form.getByRole('button', { name: 'Place' }).click();
    await expect(inspector(page)).toContainText('60 mm body');
  });
});

test('the drawing answers to hover, click, pan, zoom and fit, and a wire lights its route', async ({ start }) => {
  const { page } = await start(SAMPLE);
  const clip = await pointOfPart(page, 'F2');
  await page.keyboard.press('Escape');
  await page.mouse.move(clip.x, clip.y);
  await expect(page.getByRole('tooltip')).toContainText('F2Fixing');
  await page.mouse.click(clip.x, clip.y);
  await expect(inspector(page).getByLabel('Offset, mm')).toHaveValue('90');
  await expect(inspector(page).getByLabel('Offset measured from').locator(':checked')).toHaveText('N4');
  await expect(fact(page, 'Placed on')).toHaveText('S5');
  await expect.poll(async () => (await drawn(page)).symbols.length).toBe(30);

  const at = async () => Math.round((await drawnPart(page, 'F2')).x);
  await drag(page, { x: clip.x, y: clip.y + 260 }, { x: clip.x + 80, y: clip.y + 260 });
  await expect.poll(at).toBeGreaterThan(clip.x + 50);
  await page.keyboard.press('f');
  await expect.poll(at).toBe(Math.round(clip.x));
  const problems = page.getByRole('tab', { name: /Problems/ }).or(page.getByRole('button', { name: /Problems/ }));
  await problems.click();
  const isAllInView = async () => {
    const [{ y, height }, points] = [await page.locator('.board').boundingBox(), (await drawn(page)).nodes];
    return points.every((point) => point.y > y && point.y < y + height);
  };
  await expect.poll(async () => (await drawnPart(page, 'F2')).y).toBeLessThan(clip.y - 20);
  expect(await isAllInView()).toBe(true);
  await problems.click();
  await expect.poll(at).toBe(Math.round(clip.x));
  await page.mouse.move(clip.x + 200, clip.y);
  await page.mouse.wheel(0, -300);
  await expect.poll(at).toBeLessThan(clip.x - 5);

  // From X1 to the woofer: S2, S3, S4, S17 and S18.
  await find(page, 'W25');
  const routed = async () => {
    const { segments } = await drawn(page);
    const points = segments.map(({ line }) => between(line[0], line[1], 0.3));
    const isLit = await hasColour(page, 'above', 'route', points);
    return segments.filter((_, i) => isLit[i]).map(({ name }) => name);
  };
  await expect.poll(routed).toEqual(['S2', 'S3', 'S4', 'S17', 'S18']);
  await page.getByRole('button', { name: 'Schematic' }).click();
  await expect(page.getByRole('button', { name: 'Schematic' })).toHaveAttribute('aria-pressed', 'true');
});

test('slips change nothing: a drag across the bundle, a mistyped offset, a save with the form open', async ({
  start,
}, info) => {
  const path = info.outputPath('door.vecpackage.zip');
  copyFileSync(SAMPLE, path);
  const { page } = await start(path);
  const { x, y } = await pointOfPart(page, 'SP1');
  await drag(page, { x: x + 9, y }, { x: x + 9, y: y + 8 });
  await find(page, 'S17');
  await page.keyboard.type('n1.2.3');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"1.2.3" is not a length');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await page.keyboard.type('s80');
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: 'W25', exact: true }).check();
  await page.keyboard.press('Control+s');
  await expect(page.getByRole('status', { name: 'Status' })).not.toHaveText('Working…');
  await expect(page.getByRole('checkbox', { name: 'W25', exact: true })).toBeChecked();
  await page.keyboard.press('Escape');

  await find(page, 'SP2');
  await page.keyboard.press('Delete');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText(
    'The empty stub "S28" (80 mm) was removed',
  );
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('region', { name: 'Messages' })).toHaveCount(0);
});
