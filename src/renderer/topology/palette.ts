const NAMES = [
  'paper',
  'bundle',
  'text',
  'muted',
  'accent',
  'error',
  'route',
  'tape',
  'tube',
  'outline',
  'connector',
  'splice',
  'left',
  'right',
  'fixing',
  'grommet',
  'channel',
  'other',
] as const;

export type Palette = Record<(typeof NAMES)[number], string>;

/** A canvas cannot use CSS variables, so the drawing reads the theme's. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Palette;
}
