import type { Inks } from '../../core/preview/colouring';
import { readPalette, type Palette } from '../drawing/palette';

export interface Theme {
  palette: Palette;
  inks: Inks;
  grid: string;
}

// Parts have the colours of the drawing. Tape and tubes are dark as on a real harness, as far as the background allows.
const LIGHT = { tape: '#3c424a', tube: '#3f7f86', protection: '#8f9460', implied: '#c3ccd8', unknown: '#b4bac2' };
const DARK = { tape: '#858d98', tube: '#4c9aa3', protection: '#9da26b', implied: '#566272', unknown: '#59616b' };
const BOTH = { bundle: '#c8b394', terminal: '#d4a72c', hollow: '#15181c', makeshift: '#9b4dff', tight: '#f01e1e' };

export function readTheme(isDark: boolean): Theme {
  const palette = readPalette();
  return { palette, inks: { ...palette, ...BOTH, ...(isDark ? DARK : LIGHT) }, grid: isDark ? '#262d36' : '#e3e6ea' };
}
