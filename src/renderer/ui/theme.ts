import { INKS } from '../../core/colours';

/** Chooses the theme of theme.css, and adds a CSS variable for each ink. */
export function applyTheme(theme: keyof typeof INKS): void {
  const { dataset, style } = document.documentElement;
  dataset.theme = theme;
  for (const [ink, css] of Object.entries(INKS[theme])) style.setProperty(`--${ink}`, css);
}
