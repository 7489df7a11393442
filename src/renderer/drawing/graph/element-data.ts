// The data from which cytoscape styles a node or an edge.
import { haloWidth, lineWidth, nodeHaloSize } from '../../../core/drawing/glyphs';
import type { Bundle, Sizing } from '../../../core/drawing/scene-items';
import type { Polyline } from '../../../core/geometry/polyline';
import { cross, distance, dot, norm, subtract, type Vector2 } from '../../../core/geometry/vector';
import { minBy } from '../../../core/lists';

/** Points that are closer than this, in the layout's units, are the same. */
export const SAME_POINT = 1e-6;

export type ElementData = Record<string, number | string | boolean | null>;

export function nodeData(degree: number, sizing: Sizing): ElementData {
  const { zoom, size } = sizing;
  const pixels = (degree === 2 ? 6 : degree > 2 ? 7.5 : 5) * size;
  const border = Math.max(size * 1.1, 0.8);
  return { degree, size: pixels / zoom, border: border / zoom, halo: (nodeHaloSize(sizing) - pixels) / 2 / zoom };
}

const NO_BENDS = { weights: null, distances: null, loopSize: null, loopDirection: null };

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

/** Cytoscape draws an edge from a node to itself only as its own curve, so that gets the line's reach and direction. */
function loopData(line: Polyline, node: Vector2): ElementData {
  const [x, y] = subtract(
    minBy(line, (point) => -distance(point, node))!,
    node,
  );
  return { ...NO_BENDS, loopSize: Math.hypot(x, y), loopDirection: `${Math.atan2(x, -y).toFixed(4)}rad` };
}

/** Without `end`, the segment ends at the node where it starts. */
export function edgeData(bundle: Bundle, start: Vector2, end: Vector2 | undefined, sizing: Sizing): ElementData {
  return {
    width: lineWidth(bundle, sizing) / sizing.zoom,
    halo: haloWidth(bundle, sizing) / 2 / sizing.zoom,
    isMakeshift: bundle.isMakeshift,
    ...(end ? bendData(bundle.line, start, end) : loopData(bundle.line, start)),
  };
}
