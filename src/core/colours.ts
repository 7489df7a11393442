// The colour of each kind of thing. The drawing, the 3D view, the panels and the formboard all take theirs from here.
// Each colour has one meaning, and must show both as a flat fill and on a lit surface.

const LIGHT = {
  paper: '#fdfdfc',
  /** The edge of a symbol, and the inside of a cavity. */
  outline: '#1c232c',

  bundle: '#2b3440',
  /** A segment whose drawn course or length is not the file's. */
  makeshift: '#b07f92',
  tape: '#d0bf86',
  /** Also a protection whose kind the file does not give. */
  tube: '#93b8d6',
  channel: '#ab95d6',
  /** Also a terminal and a component. */
  connector: '#66778c',
  /** The body of a connector that the file does not place. */
  implied: '#e2e7ee',
  splice: '#9e1f63',
  left: '#0aa5e0',
  right: '#e87410',
  fixing: '#3a9e45',
  grommet: '#86603f',
  other: '#8c9440',
  /** What a view has nothing to say about. */
  unknown: '#a6a8ab',

  /** The selection. */
  accent: '#1a66d6',
  route: '#f01f9f',
  error: '#c0261a',
  added: '#00857d',
  removed: '#7a1fa2',
  changed: '#dba800',
};

export type Ink = keyof typeof LIGHT;
/** Colours are written #rrggbb. */
export type Inks = Record<Ink, string>;

const DARK: Inks = {
  paper: '#14181d',
  outline: '#0d1013',

  bundle: '#d5dbe2',
  makeshift: '#a86f80',
  tape: '#857645',
  tube: '#41759e',
  channel: '#8568bd',
  connector: '#8fa1b7',
  implied: '#333e4d',
  splice: '#ff9ccf',
  left: '#2ccdf5',
  right: '#ffa02b',
  fixing: '#62c955',
  grommet: '#c4926c',
  other: '#b9c48a',
  unknown: '#6c6d70',

  accent: '#63a4ff',
  route: '#ff3fb4',
  error: '#ff8478',
  added: '#1fbfa8',
  removed: '#b56bff',
  changed: '#ffdf40',
};

export const INKS = { light: LIGHT, dark: DARK };

/** What a legend calls each ink, in the legend's order. */
const LABELS = {
  bundle: 'Bundle',
  tape: 'Tape',
  tube: 'Tube or other protection',
  channel: 'Channel',
  connector: 'Connector',
  implied: 'Connector not placed',
  left: 'Left side',
  right: 'Right side',
  splice: 'Splice, no sides',
  fixing: 'Fixing',
  grommet: 'Grommet',
  other: 'Other part',
  makeshift: 'Not to scale',
  error: 'Bend too tight',
} satisfies Partial<Inks>;

export type LegendInk = keyof typeof LABELS;

export const legendOf = (used: ReadonlySet<Ink>): { ink: LegendInk; label: string }[] =>
  (Object.keys(LABELS) as LegendInk[]).filter((ink) => used.has(ink)).map((ink) => ({ ink, label: LABELS[ink] }));

/** Mixes a share of `tint` into `base`. Both are written #rrggbb, and so is the result. */
export function blended(base: string, tint: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [from, to] = [base, tint].map((css) => parseInt(css.slice(at, at + 2), 16)) as [number, number];
    return Math.round(from + (to - from) * share);
  });
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
