import type { WebContents, WebContentsPrintOptions } from 'electron';
import type { PaperSize } from '../bridge/host';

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

export function print(page: WebContents, paper?: PaperSize): Promise<void> {
  return new Promise((done, fail) =>
    page.print({ ...optionsFor(paper), printBackground: true }, (isPrinted, reason) =>
      isPrinted || /cancel/i.test(reason) ? done() : fail(new Error(`the system's printing reported "${reason}"`)),
    ),
  );
}
