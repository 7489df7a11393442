import { join } from 'node:path';
import { app, dialog, type BrowserWindow, type WebContentsPrintOptions } from 'electron';
import type { PaperSize } from '../bridge/host';
import { refuse } from '../core/errors';
import { writeAtomically } from '../node/files';

const microns = (mm: number): number => Math.round(mm * 1000);

/** Electron's dialog does not read the page's `@page` rule. It takes a size upright, and turns it itself. */
function optionsFor(paper: PaperSize | undefined): WebContentsPrintOptions {
  if (!paper) return { landscape: true };
  const { width, height } = paper;
  return {
    landscape: width > height,
    pageSize: { width: microns(Math.min(width, height)), height: microns(Math.max(width, height)) },
    margins: { marginType: 'none' },
  };
}

async function saveAsPdf(window: BrowserWindow, paper: PaperSize | undefined): Promise<void> {
  const { filePath, canceled } = await dialog.showSaveDialog(window, {
    title: 'No printer was found. Save the pages as PDF',
    defaultPath: join(app.getPath('documents'), 'printout.pdf'),
    filters: [{ name: 'PDF', extensions: ['pdf'] }],
    properties: ['showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return;
  const size = paper ? { preferCSSPageSize: true } : { pageSize: 'A4' as const, landscape: true };
  await writeAtomically(filePath, await window.webContents.printToPDF({ ...size, printBackground: true }));
}

export async function print(window: BrowserWindow, paper?: PaperSize): Promise<void> {
  const failure = await new Promise<string | undefined>((done) =>
    window.webContents.print({ ...optionsFor(paper), printBackground: true }, (isPrinted, reason) =>
      done(isPrinted ? undefined : reason),
    ),
  );
  if (failure === undefined || /cancel/i.test(failure)) return;
  // Electron opens no dialog on a computer without a printer, not even to print to a file.
  if (/enumerate printers|no (valid )?printers/i.test(failure)) return saveAsPdf(window, paper);
  refuse(`the system's printing reported "${failure}"`);
}
