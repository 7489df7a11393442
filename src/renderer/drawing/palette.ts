import { INKS, type Inks } from '../../core/colours';

export { blended } from '../../core/colours';

export type Palette = Inks & { text: string; muted: string };

/** A canvas cannot use CSS variables, so the drawing reads the theme's. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const names = [...Object.keys(INKS.light), 'text', 'muted'];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Palette;
}
