// The data from which cytoscape styles a node or an edge.
import { haloWidth, lineWidth, nodeHaloSize } from '../../../core/drawing/glyphs';
import type { Bundle, Sizing } from '../../../core/drawing/scene-items';
import { chordCoordinates } from '../../../core/geometry/chord';
import { isRing, type Polyline } from '../../../core/geometry/polyline';
import { isSamePoint, type Vector2 } from '../../../core/geometry/vector';

export type ElementData = Record<string, number | string | boolean | null>;

export function nodeData(degree: number, sizing: Sizing): ElementData {
  const { zoom, size } = sizing;
  const pixels = (degree === 2 ? 6 : degree > 2 ? 7.5 : 5) * size;
  const border = Math.max(size * 1.1, 0.8);
  return { degree, size: pixels / zoom, border: border / zoom, halo: (nodeHaloSize(sizing) - pixels) / 2 / zoom };
}

const NO_BENDS = { weights: null, distances: null };

function bendData(line: Polyline, start: Vector2, end: Vector2): ElementData {
  const bends = line.slice(isSamePoint(line[0]!, start) ? 1 : 0, isSamePoint(line.at(-1)!, end) ? -1 : undefined);
  if (bends.length === 0 || isSamePoint(start, end)) return NO_BENDS;
  const coordinates = bends.map((bend) => chordCoordinates(start, end, bend));
  return {
    weights: coordinates.map(({ share }) => share.toFixed(7)).join(' '),
    distances: coordinates.map(({ beside }) => beside.toFixed(5)).join(' '),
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
