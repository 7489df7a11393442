import { expect } from '@playwright/test';
import { SAMPLE } from '../../support/fixtures/equipment';
import { test } from '../support/application';
import { find } from '../support/drawing';

test('what is found is labelled in the drawing, and goes back to its usual label afterwards', async ({ start }) => {
  const { page } = await start(SAMPLE);
  await expect(page.getByRole('list', { name: 'Legend' })).toBeVisible();
  // A canvas has no elements, so this notes the texts that are painted on it.
  const painted = await page.evaluateHandle(() => {
    const [texts, { fillText }] = [[], CanvasRenderingContext2D.prototype];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      texts.push(text);
      fillText.call(this, text, ...rest);
    };
    return texts;
  });

  await find(page, 'S4');
  await expect.poll(() => painted.jsonValue()).toContain('S4 · 180 mm');
  await painted.evaluate((texts) => texts.splice(0));
  await find(page, 'N30');
  await expect.poll(() => painted.jsonValue()).toEqual(expect.arrayContaining(['N30', '180']));
  expect(await painted.jsonValue()).not.toContain('S4 · 180 mm');
});
