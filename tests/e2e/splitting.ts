import { expect } from '@playwright/test';
import { fact, find } from './drawing';

export async function splitAt100(page, segment) {
  await find(page, segment);
  await page.keyboard.type('n100');
  await page.keyboard.press('Enter');
  await expect(fact(page, 'Length')).toContainText('100 mm');
}
