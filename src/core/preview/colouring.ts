// The one place that decides the colour of a piece.
import { legendOf, type Inks } from '../colours';
import { polylineLength } from '../geometry/polyline';
import { getOrCreate, groupBy, present, sum } from '../lists';
import type { Vec } from '../model/vec';
import { figure } from '../wording';
import type { MergedMesh, MeshPiece } from './pieces';

export type Colouring = 'kind' | 'diameter' | 'protection' | 'bend';
/** An element's colour here wins over any other. */
export type Tints = ReadonlyMap<Vec<unknown>, string>;

export interface LegendEntry {
  label: string;
  css: string;
}

export interface Scheme {
  title?: string;
  legend: LegendEntry[];
  /** One colour, or one for each bend radius. */
  colourOf: (piece: MeshPiece) => string | ((bend: number) => string);
}

/** From calm to alarming; neighbours also differ in lightness. */
const RAMP = ['#3b5bc4', '#2fa3d1', '#49b675', '#e3c72e', '#f08a24', '#c92a52'];
const CATEGORIES = ['#2f7ed8', '#f08a24', '#3aa655', '#9a5fd0', '#d9c021', '#22b5b0', '#d6457a', '#8a5a33'];
const BEND_STEPS = [10, 25, 50, 100, 250];
// prettier-ignore
const DIAMETER_STEPS = [[1.5, 2, 3, 4, 5], [2, 4, 6, 8, 10], [3, 5, 8, 12, 16], [3, 6, 10, 15, 20], [5, 10, 15, 20, 30], [5, 10, 20, 30, 50]];

/** Cavities and the collars of tight bends keep their ink in every colouring, and under every tint. */
const keepsInk = ({ ink }: MeshPiece): boolean => ink === 'outline' || ink === 'error';

function bands(steps: readonly number[], colours: readonly string[]) {
  const legend = colours.map((css, i) => {
    const [low, high] = [steps[i - 1], steps[i]].map((step) => step && figure(step));
    return { css, label: !low ? `under ${high}` : !high ? `${low} and more` : `${low} to ${high}` };
  });
  return { legend, colourAt: (value: number) => colours.at(steps.findIndex((step) => value < step))! };
}

/** A scheme that colours only bundles and their sleeves. Parts are grey. */
function ofBundles(inks: Inks, title: string, legend: LegendEntry[], colourOf: Scheme['colourOf']): Scheme {
  return {
    title,
    legend,
    colourOf: (piece) => (piece.bundle ? colourOf(piece) : inks[keepsInk(piece) ? piece.ink : 'unknown']),
  };
}

function byDiameter(pieces: readonly MeshPiece[], inks: Inks): Scheme {
  const diameters = pieces.flatMap(({ bundle }) => (bundle ? [bundle.diameterMm] : []));
  const most = present(diameters).reduce((a, b) => Math.max(a, b), 0);
  const { legend, colourAt } = bands(
    DIAMETER_STEPS.find((steps) => most < steps.at(-1)! * 1.3) ?? DIAMETER_STEPS.at(-1)!,
    RAMP,
  );
  if (diameters.includes(undefined)) legend.push({ label: 'No wires of known size', css: inks.unknown });
  return ofBundles(inks, 'Bundle diameter, mm', legend, ({ bundle }) =>
    bundle!.diameterMm === undefined ? inks.unknown : colourAt(bundle!.diameterMm),
  );
}

function byBend(pieces: readonly MeshPiece[], inks: Inks): Scheme {
  const { legend, colourAt } = bands(BEND_STEPS, [...RAMP].reverse());
  if (pieces.some(({ bundle, surface }) => bundle && Number.isNaN(surface.bends[0])))
    legend.push({ label: 'No 3D data', css: inks.unknown });
  const colour = (bend: number): string => (Number.isNaN(bend) ? inks.unknown : colourAt(bend));
  return ofBundles(inks, 'Bend radius, mm', legend, () => colour);
}

/** The part numbers that cover the greatest length get a colour each. */
function byProtection(pieces: readonly MeshPiece[], inks: Inks): Scheme {
  const sleeves = groupBy(
    pieces.filter(({ protection }) => protection),
    ({ protection }) => protection!,
  );
  const ranked = [...sleeves]
    .map(([label, own]) => ({ label, covered: sum(own.map(({ spine }) => polylineLength(spine))) }))
    .sort((a, b) => b.covered - a.covered);
  const colours = new Map(ranked.slice(0, CATEGORIES.length).map(({ label }, i) => [label, CATEGORIES[i]!]));
  const legend = [...colours].map(([label, css]) => ({ label, css }));
  if (ranked.length > colours.size) legend.push({ label: `${ranked.length - colours.size} more`, css: inks.other });
  legend.push({ label: 'Unprotected', css: inks.bundle });
  return ofBundles(inks, 'Protection', legend, ({ protection }) =>
    protection ? (colours.get(protection) ?? inks.other) : inks.bundle,
  );
}

function byKind(pieces: readonly MeshPiece[], inks: Inks): Scheme {
  const legend = legendOf(new Set(pieces.map(({ ink }) => ink))).map(({ ink, label }) => ({ label, css: inks[ink] }));
  return { legend, colourOf: ({ ink }) => inks[ink] };
}

const SCHEMES = { kind: byKind, diameter: byDiameter, protection: byProtection, bend: byBend };

export const schemeOf = (pieces: readonly MeshPiece[], colouring: Colouring, inks: Inks): Scheme =>
  SCHEMES[colouring](pieces, inks);

/** Light adds up in linear values, which is also what glTF stores. */
export function linearOf(css: string): number[] {
  return [1, 3, 5].map((at) => {
    const value = parseInt(css.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
}

/** Linear red, green and blue for each vertex. */
export function vertexColours({ ranges, bends }: MergedMesh, scheme: Scheme, tints: Tints = new Map()): Float32Array {
  const colours = new Float32Array(bends.length * 3);
  const known = new Map<string, number[]>();
  const linear = (css: string): number[] => getOrCreate(known, css, linearOf);
  for (const { piece, firstVertex, vertices } of ranges) {
    const colour = (keepsInk(piece) ? undefined : tints.get(piece.element)) ?? piece.css ?? scheme.colourOf(piece);
    const whole = typeof colour === 'string' ? linear(colour) : undefined;
    for (let vertex = firstVertex; vertex < firstVertex + vertices; vertex++) {
      const rgb = whole ?? linear((colour as (bend: number) => string)(bends[vertex]!));
      for (let k = 0; k < 3; k++) colours[vertex * 3 + k] = rgb[k]!;
    }
  }
  return colours;
}
