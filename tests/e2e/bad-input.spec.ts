import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { BAD_FILES } from '../support/fixtures/bad-files';
import { HOSTILE, hostilePackage } from '../support/hostile-text';
import { test } from './support/application';
import { fact, find, inspector } from './support/drawing';
import { status } from './support/steps';

test('hostile names and symbols stay text and images, and bad files leave the document as it is', async ({
  start,
}, info) => {
  const written = (name, content) => (writeFileSync(info.outputPath(name), content), info.outputPath(name));
  const { page, menu, answerDialog, title } = await start(written('hostile.zip', hostilePackage()));
  await expect(fact(page, 'Nodes')).toHaveText('40');
  // Markup counts even if it is in the page only for a moment.
  await page.evaluate(() => {
    const look = () => document.querySelector('#ran') && Object.assign(window, { ran: 1 });
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
    look();
  });
  await find(page, '<script>');
  await expect(inspector(page)).toContainText('<script>ran=1</script>{{7*7}}');
  for (const name of await page.getByRole('tab').evaluateAll((tabs) => tabs.map((tab) => tab.textContent)))
    await page
      .getByRole('tab')
      .filter({ hasText: name.replace(/[\d\s]+$/, '').trim() })
      .first()
      .click();

  await page.getByRole('tab', { name: 'Package' }).click();
  const members = page.getByRole('listbox', { name: 'Members' });
  await members.getByText('.html').click();
  await expect(inspector(page)).toContainText('<script id="ran">');
  await members.getByText('CH-0210.svg').click();
  await expect
    .poll(() =>
      inspector(page)
        .locator('img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(40);

  await answerDialog(info.outputPath('hostile.glb'));
  await menu('exportGltf');
  await expect(status(page)).toHaveText('Exported hostile.glb');
  const glb = readFileSync(info.outputPath('hostile.glb'));
  const json = glb.toString('utf8', 20, 20 + glb.readUInt32LE(12));
  expect([JSON.parse(json).nodes.some(({ name }) => name.startsWith(HOSTILE)), json.includes('"uri"')]).toEqual([
    true,
    false,
  ]);

  for (const [name, content, message] of BAD_FILES) {
    await answerDialog(written(name, content));
    await menu('open');
    await expect(page.getByRole('alert').filter({ hasText: `${name}: ` })).toContainText(message);
  }
  await expect(inspector(page)).toContainText('CH-0210.svg');
  expect([await title(), await page.evaluate(() => 'ran' in window)]).toEqual(['hostile.zip – VecLoom', false]);
});
