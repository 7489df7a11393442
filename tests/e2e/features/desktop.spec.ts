import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { test } from '../support/application';
import { inspector } from '../support/drawing';
import { drawing } from '../support/steps';

const widthOf = async (locator) => (await locator.boundingBox()).width;

test('the panels are resized and folded, and stay so', async ({ start }) => {
  const { page, menu } = await start(SAMPLE);
  const left = page.getByRole('navigation', { name: 'Contents' });
  const grip = (name) => page.getByRole('separator', { name });
  async function startAgain() {
    await page.reload();
    await page.getByRole('button', { name: 'Open the sample' }).click();
    await drawing(page).waitFor();
  }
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

  await startAgain();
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

  const bad = { version: 1, left: { size: 'wide', isFolded: 1 }, right: { size: 1e9 }, bottom: { tab: 'gone' } };
  await page.evaluate((text) => localStorage.setItem('panels', text), JSON.stringify(bad));
  await startAgain();
  expect(await widthOf(left)).toBe(260);
  expect(await widthOf(drawing(page))).toBeGreaterThan(400);
});
