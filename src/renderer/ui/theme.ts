import { INKS } from '../../core/colours';

/** A CSS variable for each ink of each theme, chosen by the same attribute as the colours of theme.css. */
function inkStyles(): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  for (const [theme, inks] of Object.entries(INKS)) {
    const variables = Object.entries(inks).map(([ink, css]) => `--${ink}: ${css};`);
    sheet.insertRule(`:root[data-theme='${theme}'] { ${variables.join(' ')} }`);
  }
  return sheet;
}

export function applyTheme(theme: keyof typeof INKS): void {
  if (!document.documentElement.dataset.theme) document.adoptedStyleSheets = [inkStyles()];
  document.documentElement.dataset.theme = theme;
}
