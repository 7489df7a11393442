// What a user does again and again while laying out a harness.
import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readBytes } from '../../support/archives';
import { hasSchemas } from '../../support/fixtures/equipment';
import { schemaErrors } from '../../support/libxml2';
import { readWithLibxml } from '../../support/reference';
import { drawnNode, find, inspector } from './drawing';

export const click = (page, { x, y }) => page.mouse.click(x, y);
export const drawing = (page) => page.getByRole('application', { name: 'Drawing' });
export const status = (page) => page.getByRole('status', { name: 'Status' });

/** Points there, and types a measure. */
export async function typeAt(page, { x, y }, text) {
  await page.mouse.move(x, y, { steps: 2 });
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export async function pointOfNode(page, name) {
  await find(page, name);
  await expect(inspector(page).getByRole('heading', { name, exact: true })).toBeVisible();
  const { x, y } = await drawnNode(page, name);
  return { x, y };
}

export async function saveAs({ page, answerDialog, title }, path, version = '2.1.0') {
  await answerDialog(path);
  await page.keyboard.press('Control+Shift+S');
  await expect(status(page)).toHaveText('Saved saved.vec');
  await expect.poll(title).toMatch(/^saved.vec/);
  if (hasSchemas) expect(schemaErrors(readBytes(path), version)).toEqual([]);
  return readWithLibxml(readBytes(path));
}

export const written = (info, name, content) => (writeFileSync(info.outputPath(name), content), info.outputPath(name));

export async function dropFile(page, path) {
  const devtools = await page.context().newCDPSession(page);
  const drop = { x: 600, y: 300, data: { items: [], files: [path], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, ...drop });
}
