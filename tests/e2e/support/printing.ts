import { expect } from '@playwright/test';
import { extractText, getDocumentProxy } from 'unpdf';

/** Stands in for the system's print dialog while `ask` runs, and gives the printed PDF. */
async function printedBytes({ app, page }, ask) {
  if (app) {
    await app.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      globalThis.printed = new Promise((done) => {
        webContents.print = async ({ landscape, printBackground }, closed) => {
          done(
            (await webContents.printToPDF({ landscape, printBackground, preferCSSPageSize: true })).toString('base64'),
          );
          closed(true, '');
        };
      });
    });
  } else await page.evaluate(() => void (window.print = () => undefined));
  await ask();
  if (!app) await expect(page.locator('.printout')).toBeAttached();
  const bytes = app
    ? Buffer.from(await app.evaluate(() => globalThis.printed), 'base64')
    : await page.pdf({ preferCSSPageSize: true });
  await expect(page.locator('.printout')).not.toBeAttached();
  return bytes;
}

export const printedPages = async (window, ask) => pagesIn(await printedBytes(window, ask));

export async function pagesIn(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const { view } = await pdf.getPage(1);
  const texts = (await extractText(pdf)).text.map((text) => text.replace(/\s+/g, ' '));
  return { texts, sizeMm: view.slice(2).map((points) => (points * 25.4) / 72) };
}
