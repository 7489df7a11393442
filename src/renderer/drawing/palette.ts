import { mix } from '../../core/geometry/vector';

const NAMES = [
  'paper',
  'bundle',
  'text',
  'muted',
  'accent',
  'error',
  'route',
  'added',
  'removed',
  'changed',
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

/** Blends two colours that are written as #rgb or #rrggbb. */
export function blended(base: string, tint: string, share: number): string {
  const channels = (hex: string): number[] =>
    hex.match(hex.length > 4 ? /\w\w/g : /\w/g)!.map((digits) => parseInt(digits.padEnd(2, digits), 16));
  return `rgb(${mix(channels(base), channels(tint), share).map(Math.round).join(', ')})`;
}
