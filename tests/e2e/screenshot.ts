// Takes the pictures of the README and the user guide from the real application: `npm run screenshot`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT, SAMPLE } from '../support/equipment';
import { startElectron } from './application';
import { drawn, find, pointOn } from './drawing';
import { drawing, typeAt } from './steps';

const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
// Text without coloured fringes makes smaller files, and scales better.
const { app, page, menu, stop } = await startElectron(folder, SAMPLE, ['--disable-lcd-text']);

async function select(name) {
  await find(page, name);
  await page.getByRole('searchbox', { name: 'Find by name' }).fill('');
}

async function take(name) {
  await page.mouse.move(900, 16);
  await menu('fit');
  await page.evaluate('document.activeElement.blur()');
  await drawn(page, 'mark');
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(PROJECT, `docs/${name}.png`) });
}

try {
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1366, 740));
  await select('SP1');
  await page.getByRole('option', { name: 'Connectors' }).click();
  await take('window');

  const spot = await pointOn(page, 'S5', 0.8);
  await select('SP3');
  await drawing(page).press('s');
  await typeAt(page, spot, '150');
  await take('placing');
  await drawing(page).press('Escape');

  await select('W21');
  await menu('reportWires');
  await take('wire');
  await page.getByRole('button', { name: 'Close the panel' }).click();

  await select('S4');
  await menu('toggleTheme');
  await menu('showBoth');
  await page.waitForTimeout(2000);
  await take('bundle');
} finally {
  await stop();
  rmSync(folder, { recursive: true });
}
