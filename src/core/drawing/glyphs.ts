// Sizes and symbols, in pixels. They keep their size on the screen, within limits, while the harness is zoomed.
import { memoize } from '../cache';
import { add, clamp, norm, scale, type Vector2 } from '../geometry/vector';
import type { Scene } from './scene';
import type { PartSymbol, Sleeve, Thickness, Sizing } from './scene-items';

export function sizingOf(scene: Scene, zoom: number): Sizing {
  return { zoom, size: clamp((scene.typicalLength * zoom) / 70, 0.42, 1.35) };
}

function bundleWidth(routes: number, { size }: Sizing): number {
  return Math.max((1.8 + 0.85 * Math.sqrt(Math.min(routes, 150))) * size, 1);
}

/**
 * The width follows the diameter, but stays large enough to see and click. Without a diameter, it follows the number of
 * wires.
 */
export function lineWidth({ diameterMm, routes }: Thickness, sizing: Sizing): number {
  if (diameterMm === undefined) return bundleWidth(routes, sizing);
  return Math.max((1.8 + 0.5 * Math.min(diameterMm, 60)) * sizing.size, 1);
}

export function sleeveWidth({ bundle, layer, kind }: Sleeve, sizing: Sizing): number {
  return lineWidth(bundle, sizing) + (kind === 'tape' ? 6 : 8) * sizing.size + 6 * layer * sizing.size;
}

/** The width of the glow around a selected line, which must outgrow the bundle under it. */
export function haloWidth(thickness: Thickness | undefined, sizing: Sizing): number {
  return 10 + Math.max(18 * sizing.size, thickness ? lineWidth(thickness, sizing) + 8 * sizing.size : 0);
}

export const nodeHaloSize = ({ size }: Sizing): number => 12 + 12 * size;

export function imageSize({ size }: Sizing): number {
  return 36 * size;
}

export type GlyphInk =
  'connector' | 'splice' | 'left' | 'right' | 'fixing' | 'grommet' | 'channel' | 'tape' | 'tube' | 'other';

export interface Glyph {
  /** From the symbol's point on the harness to the glyph's centre. */
  offset: Vector2;
  /** From the glyph's centre to its edge. */
  radius: number;
  /** The outlines are relative to the glyph's centre. */
  shapes: { ink: GlyphInk; outline: Vector2[] }[];
}

type Outline = [along: number, across: number][];

/** Completes the half of an outline that lies to one side of the bundle. */
const symmetric = (half: Outline): Outline =>
  half.concat(half.map((corner): Outline[0] => [corner[0], -corner[1]]).reverse());
const turned = (outline: Outline): Outline => outline.map((corner) => [corner[1], corner[0]]);
const ring = (radius: number): Outline =>
  Array.from({ length: 16 }, (_, i) => [radius * Math.cos((i * Math.PI) / 8), radius * Math.sin((i * Math.PI) / 8)]);

// prettier-ignore
function outlinesOf(symbol: PartSymbol, sizing: Sizing): [GlyphInk, Outline][] {
  const s = sizing.size;
  const half = lineWidth(symbol, sizing) / 2;
  // Splices are what the user works on, so they stay large enough to grab.
  const big = Math.max(s, 0.8);
  switch (symbol.kind) {
    case 'orientedSplice': {
      const [length, height] = [Math.max((symbol.length ?? 0) * sizing.zoom / 2, 13 * big), half + 4.5 * big];
      const side = (sign: number): Outline => symmetric([[0, height], [sign * (length - 4 * big), height], [sign * length, height - 4 * big]]);
      return [['left', side(-1)], ['right', side(1)]];
    }
    case 'inlineSplice': {
      const disc = ring(half + 5 * big);
      if (!symbol.hasDerivedSides) return [['splice', disc]];
      // Derived sides are arrowheads beside the disc, so that they are not taken for the halves of an oriented splice.
      const arrow = (sign: number): Outline => symmetric([[sign * (half + 5 * big), 0], [sign * (half + 14 * big), half + 4.5 * big]]);
      return [['splice', disc], ['left', arrow(-1)], ['right', arrow(1)]];
    }
    case 'endSplice':
      return [['splice', symmetric([[-7 * big, half + 4 * big], [4 * big, half + 4 * big], [9 * big, half]])]];
    case 'connector':
    case 'component':
      return [['connector', symmetric([[-9 * s, 3.5 * s], [-4 * s, 7.5 * s], [9 * s, 7.5 * s]])]];
    case 'terminal':
      return [['connector', ring(6 * s)]];
    case 'fixing':
      return [['fixing', turned(symmetric([[-half - 5 * s, 3.5 * s], [half + 5 * s, 3.5 * s], [half + 5 * s, 1.2 * s], [half + 8 * s, 1.2 * s], [half + 8 * s, 4.5 * s], [half + 11 * s, 1.5 * s], [half + 11 * s, 4 * s], [half + 15 * s, 0]]))]];
    case 'grommet':
      return [['grommet', symmetric([[-11 * s, half + 2 * s], [-4 * s, half + 12 * s], [-1.5 * s, half + 12 * s], [-1.5 * s, half + 7 * s], [1.5 * s, half + 7 * s], [1.5 * s, half + 12 * s], [4 * s, half + 12 * s], [11 * s, half + 2 * s]])]];
    case 'tape':
    case 'tube':
    case 'protection':
      return [[symbol.kind === 'tape' ? 'tape' : 'tube', symmetric([[-2 * s, half + 6 * s], [2 * s, half + 6 * s]])]];
    case 'channel':
      return [['channel', symmetric([[-7 * s, half + 6 * s], [7 * s, half + 6 * s]])]];
    default:
      return [['other', symmetric([[-6 * s, 0], [0, half + 6 * s], [6 * s, 0]])]];
  }
}

const glyphAt = memoize((symbol: PartSymbol, zoom: number, size: number) => newGlyph(symbol, { zoom, size }));

/** Glyphs are cached, because painting, labelling and picking all ask for the same ones. */
export const glyphOf = (symbol: PartSymbol, { zoom, size }: Sizing): Glyph => glyphAt(symbol, zoom, size);

function newGlyph(symbol: PartSymbol, sizing: Sizing): Glyph {
  const [dx, dy] = symbol.direction;
  let farthest = 0;
  const place = (corner: Vector2): Vector2 => {
    const placed: Vector2 = [dx * corner[0] + dy * corner[1], dy * corner[0] - dx * corner[1]];
    farthest = Math.max(farthest, norm(placed));
    return placed;
  };
  const shapes = (symbol.image ? [] : outlinesOf(symbol, sizing)).map((each) => ({
    ink: each[0],
    outline: each[1].map(place),
  }));
  // A picture is an upright square, so its edge is farther off along a diagonal.
  const radius = symbol.image ? imageSize(sizing) / 2 / Math.max(Math.abs(dx), Math.abs(dy), 0.7) : farthest;
  const half = symbol.image ? radius : 9 * sizing.size;
  return {
    offset: scale(symbol.direction, symbol.rank === undefined ? 0 : half * (1 + 2.3 * symbol.rank)),
    radius,
    shapes,
  };
}

/** The glyph's centre, in the layout's units. */
export function glyphCentre(symbol: PartSymbol, glyph: Glyph, { zoom }: Sizing): Vector2 {
  return add(symbol.point, scale(glyph.offset, 1 / zoom));
}
