import { expect } from '@playwright/test';
import { find } from './drawing';

export async function splitAt100(page, segment) {
  await find(page, segment);
  await page.keyboard.type('n100');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Length, mm')).toHaveValue('100');
}
