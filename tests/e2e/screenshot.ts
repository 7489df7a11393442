// Takes the README's picture from the real application: `npm run screenshot`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT, SAMPLE } from '../support/equipment';
import { startElectron } from './application';
import { drawn, find } from './drawing';

const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
const { app, page, stop } = await startElectron(folder, SAMPLE);
try {
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1440, 700));
  await find(page, 'SP1');
  await page.getByRole('searchbox').fill('');
  await page.getByRole('option', { name: 'Connectors' }).click();
  await page.mouse.move(980, 16);
  await page.getByRole('application').press('f');
  await drawn(page, 'mark');
  await page.waitForTimeout(500);
  await page.screenshot({ path: join(PROJECT, 'docs/window.png') });
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
