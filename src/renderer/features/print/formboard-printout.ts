// The formboard as tiles at 1:1, which are the pages of its PDF, or else reduced to one page.
import { svgMarkupOf } from '../../../core/formboard/export/svg';
import { pagesOf, type Page, type Tiling } from '../../../core/formboard/export/tiles';
import { FONT } from '../../../core/formboard/lettering';
import { sizeOf, type FormboardSheet, type Size } from '../../../core/formboard/sheet';
import { mapTask, type Task } from '../../../core/task';
import { heading, tag, type Printout } from './printout';

/** The markup is our own writer's, which escapes all text from the file. */
function svgOf({ width, height }: Size, markup: string): SVGSVGElement {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  Object.assign(svg.style, { fontFamily: FONT, strokeLinejoin: 'round', fontVariantNumeric: 'normal' });
  svg.innerHTML = markup;
  return svg;
}

function tileOf(page: Page): SVGSVGElement {
  const { shapes, origin, factor, clip } = page.view;
  const { width, height } = sizeOf(clip);
  const shown = [clip.left - origin[0], clip.top - origin[1], width, height].map((mm) => mm / factor).join(' ');
  const view = `<svg x="${clip.left}" y="${clip.top}" width="${width}" height="${height}" viewBox="${shown}">${svgMarkupOf(shapes)}</svg>`;
  // Chromium rounds the paper to whole pixels. A tile that overflowed it would be shrunk, or followed by a blank page.
  const inner = { width: page.width - 1, height: page.height - 1 };
  const svg = svgOf(inner, view + svgMarkupOf(page.annotations));
  svg.classList.add('tile');
  Object.assign(svg.style, { width: `${inner.width}mm`, height: `${inner.height}mm` });
  return svg;
}

export function* formboardPrintoutTask(sheet: FormboardSheet, tiling: Tiling | undefined): Task<Printout> {
  if (tiling) return { paper: tiling.page, content: yield* mapTask(pagesOf(sheet, tiling), tileOf, 1) };
  const title = heading(`Not to scale: ${sheet.title}`, [
    'Fitted to the page. To build on it, print tiles or export it.',
  ]);
  return { content: [tag('section', 'fitted', [title, svgOf(sheet, svgMarkupOf(sheet.shapes))])] };
}
