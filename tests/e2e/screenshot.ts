// Takes the pictures of the README and the user guide from the real application: `npm run screenshot`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT, SAMPLE } from '../support/fixtures/equipment';
import { startElectron } from './support/application';
import { drawn, find, pointOn } from './support/drawing';
import { drawing, typeAt } from './support/steps';

const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
// Text without coloured fringes makes smaller files, and scales better.
const { app, page, menu, stop } = await startElectron(folder, SAMPLE, ['--disable-lcd-text']);

async function select(name) {
  await find(page, name);
  await page.getByRole('searchbox', { name: 'Find by name' }).fill('');
}

/** Runs in Electron. Smoothed edges are most of a picture's bytes, and look the same with 16 levels to a channel. */
function smaller({ nativeImage }, base64) {
  const image = nativeImage.createFromBuffer(Buffer.from(base64, 'base64'));
  const bytes = image.toBitmap();
  const pixels = new Uint32Array(Uint8Array.from(bytes).buffer);
  pixels.forEach((pixel, i) => {
    if (pixel === pixels[i - 1] || pixel === pixels[i + 1]) return;
    for (let at = 4 * i; at < 4 * i + 3; at++) bytes[at] = Math.round(bytes[at] / 17) * 17;
  });
  return nativeImage.createFromBitmap(bytes, image.getSize()).toPNG().toString('base64');
}

async function take(name) {
  await page.mouse.move(900, 16);
  await menu('fit');
  await page.evaluate('document.activeElement.blur()');
  await drawn(page);
  await page.waitForTimeout(1000);
  const png = await app.evaluate(smaller, (await page.screenshot()).toString('base64'));
  writeFileSync(join(PROJECT, `docs/${name}.png`), png, 'base64');
}

try {
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.evaluate('void (window.__name = (wrapped) => wrapped)');
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1366, 740));
  await select('SP1');
  await page.getByRole('option', { name: 'Connectors' }).click();
  await take('window');

  const spot = await pointOn(page, 'S20', 0.4);
  await select('SP3');
  await drawing(page).press('s');
  await typeAt(page, spot, '80');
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
