import { expect } from '@playwright/test';
import { SAMPLE } from '../support/fixtures/equipment';
import { test } from './support/application';
import { fact, find, inspector } from './support/drawing';

test('a later edit folds a notice away, and undo brings it back; a wire part names its ends', async ({ start }) => {
  const { page, menu } = await start(SAMPLE);
  const messages = page.getByRole('region', { name: 'Messages' });
  const notice = messages.getByText(/curve/);
  async function type(label, text) {
    await inspector(page).getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  }

  await find(page, 'S5');
  await type('Length, mm', '250');
  await expect(notice).toBeVisible();
  await type('Name', 'Trunk');
  await expect(notice).toBeHidden();
  await messages.getByRole('button', { name: /^Show \d+ earlier notice/ }).click();
  await expect(notice).toBeVisible();
  await messages.getByRole('button', { name: /^Hide/ }).click();
  await menu('undo');
  await expect(notice).toBeVisible();

  await find(page, 'W21');
  await page.getByRole('option', { name: 'W21 Wire part' }).click();
  await expect(inspector(page).getByRole('heading', { name: 'Wire part' })).toBeVisible();
  await expect(fact(page, 'From')).toHaveText('X1, cavity 4');
  await expect(fact(page, 'To')).toHaveText('X11, cavity 1');
});
