// The part of a scene that is in view, and large enough to see.
import { boundsOf } from '../geometry/bounds';
import type { Polyline } from '../geometry/polyline';
import type { Viewport } from './labels/viewport';
import type { Scene } from './scene';

/** In pixels: how far a symbol or a dimension line may reach from its place on the harness. */
const REACH = 200;
/**
 * With more segments in view than the first limit, labels do not fit. Above the second, symbols and sleeves would hide
 * the harness.
 */
export const MOST_LABELLED = 800;
const MOST_DETAILED = 1500;

export function inView(scene: Scene, { zoom, pan, width, height }: Viewport): Scene {
  const [left, top] = [(-REACH - pan[0]) / zoom, (-REACH - pan[1]) / zoom];
  const [right, bottom] = [(width + REACH - pan[0]) / zoom, (height + REACH - pan[1]) / zoom];
  const isNear = (x: number, y: number, reach: number): boolean =>
    x + reach >= left && x - reach <= right && y + reach >= top && y - reach <= bottom;
  const mayShow = (line: Polyline): boolean => {
    const bounds = boundsOf(line);
    return bounds.right >= left && bounds.left <= right && bounds.bottom >= top && bounds.top <= bottom;
  };
  const bundles = scene.bundles.filter(({ line }) => mayShow(line));
  if (bundles.length > MOST_DETAILED) return { ...scene, bundles, nodes: [], sleeves: [], symbols: [], dimensions: [] };
  return {
    ...scene,
    bundles,
    nodes: scene.nodes.filter(({ point }) => isNear(point[0], point[1], 0)),
    sleeves: scene.sleeves.filter(({ bundle }) => mayShow(bundle.line)),
    symbols: scene.symbols.filter(({ point, length = 0 }) => isNear(point[0], point[1], length)),
    dimensions: scene.dimensions.filter(({ line }) => mayShow(line)),
  };
}
