import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { chromiumTest } from '../support/application';
import { drawing } from '../support/steps';

// Older releases of Chromium, as in Electron 25, do not tell the list that the pointer has left a row that was removed.
chromiumTest('Enter runs the best match after the list has shrunk away from under the mouse', async ({ start }) => {
  const { page } = await start(SAMPLE);
  await drawing(page).waitFor();
  await page.keyboard.press('Control+k');
  const [dialog, options] = [page.getByRole('dialog'), page.getByRole('dialog').getByRole('option')];
  const { x, y } = await options.nth(9).boundingBox();
  await page.mouse.move(x + 20, y + 5);
  await dialog.getByRole('textbox').fill('Changes since opening');
  await expect(options.nth(3)).toBeHidden();
  // The browser notices that the mouse has left only some time after the layout changed, or when it moves.
  await page.mouse.move(x + 21, y + 5);
  await expect(options.first()).toHaveAttribute('data-highlighted');
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('list', { name: 'Legend', exact: true })).toContainText('Removed');
});
