// The data from which cytoscape styles a node or an edge.
import { haloWidth, lineWidth, nodeHaloSize } from '../../../core/drawing/glyphs';
import type { Bundle, Sizing } from '../../../core/drawing/scene-items';
import { isRing, type Polyline } from '../../../core/geometry/polyline';
import { cross, distance, dot, norm, subtract, type Vector2 } from '../../../core/geometry/vector';

/** Points that are closer than this, in the layout's units, are the same. */
export const SAME_POINT = 1e-6;

export type ElementData = Record<string, number | string | boolean | null>;

export function nodeData(degree: number, sizing: Sizing): ElementData {
  const { zoom, size } = sizing;
  const pixels = (degree === 2 ? 6 : degree > 2 ? 7.5 : 5) * size;
  const border = Math.max(size * 1.1, 0.8);
  return { degree, size: pixels / zoom, border: border / zoom, halo: (nodeHaloSize(sizing) - pixels) / 2 / zoom };
}

const NO_BENDS = { weights: null, distances: null };

/**
 * Cytoscape gives a bend by how far along the straight line from `start` to `end` it lies, as a fraction, and by its
 * distance to the right of that line.
 */
function bendData(line: Polyline, start: Vector2, end: Vector2): ElementData {
  const isAt = (point: Vector2 | undefined, node: Vector2): boolean => distance(point!, node) < SAME_POINT;
  const bends = line.slice(isAt(line[0], start) ? 1 : 0, isAt(line.at(-1), end) ? -1 : undefined);
  const chord = subtract(end, start);
  const length = norm(chord);
  if (bends.length === 0 || length < SAME_POINT) return NO_BENDS;
  const offsets = bends.map((bend) => subtract(bend, start));
  return {
    ...NO_BENDS,
    weights: offsets.map((offset) => (dot(chord, offset) / length ** 2).toFixed(7)).join(' '),
    distances: offsets.map((offset) => (cross(chord, offset) / length).toFixed(5)).join(' '),
  };
}

export function edgeData(bundle: Bundle, start: Vector2, end: Vector2, sizing: Sizing): ElementData {
  return {
    width: lineWidth(bundle, sizing) / sizing.zoom,
    halo: haloWidth(bundle, sizing) / 2 / sizing.zoom,
    isMakeshift: bundle.isMakeshift,
    isRing: isRing(bundle.line),
    ...bendData(bundle.line, start, end),
  };
}
