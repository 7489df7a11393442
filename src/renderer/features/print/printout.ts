// Pages for the printer. They join the document only while it is printed, when the print styles hide everything else.
import type { PaperSize } from '../../../bridge/host';
import { host } from '../../host';
import './printout.css';

export interface Printout {
  content: Element[];
  /** For pages that are printed at their true size. Others suit any paper. */
  paper?: PaperSize;
}

/** Text among the children stays text. */
export function tag<K extends keyof HTMLElementTagNameMap>(
  name: K,
  className: string,
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[K] {
  const element = document.createElement(name);
  if (className) element.className = className;
  for (const child of children) element.append(child);
  return element;
}

export function heading(title: string, notes: readonly (string | false | undefined)[]): HTMLElement {
  return tag('header', '', [tag('h1', '', [title]), tag('p', '', [notes.filter(Boolean).join(' · ')])]);
}

function pageRule(paper: PaperSize | undefined): string {
  if (paper) return `@page { size: ${paper.width}mm ${paper.height}mm; margin: 0; }`;
  // Chromium prints the page numbers from version 131 on.
  const numbers = `@bottom-right { content: counter(page) ' / ' counter(pages); font: 7pt sans-serif; }`;
  return `@page { size: landscape; margin: 10mm 10mm 12mm; ${numbers} }`;
}

/** Resolves when the print dialog has closed. */
export async function print({ content, paper }: Printout): Promise<void> {
  const root = tag('div', 'printout', content);
  const pageStyle = new CSSStyleSheet();
  pageStyle.replaceSync(pageRule(paper));
  // A dialog that never reported its end has left its pages behind.
  document.querySelector('.printout')?.remove();
  document.body.append(root);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageStyle];
  try {
    await host.print(paper);
  } finally {
    root.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== pageStyle);
  }
}
