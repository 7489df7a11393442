import { nearestOn } from '../geometry/polyline';
import { distance, type Vector } from '../geometry/vector';
import type { SegmentPosition } from '../harness/positions';
import { extentOf } from '../harness/topology';
import { minBy } from '../lists';
import type { Vec } from '../model/element';
import { bundleWidth, glyphCentre, glyphOf, sleeveWidth, type Sizing } from './glyphs';
import type { Scene } from './scene';

/** How far a pointer may miss, in pixels. */
const SLACK = 5;

/** The nearest place on a segment, if one is within `reach` pixels. */
export function pickPosition(scene: Scene, point: Vector, sizing: Sizing, reach: number): SegmentPosition | undefined {
  const hits = scene.bundles.map(({ segment, line }) => ({ segment, ...nearestOn(line, point) }));
  const hit = minBy(hits, (each) => each.distance);
  return hit && hit.distance * sizing.zoom <= reach
    ? { segment: hit.segment, offsetMm: hit.fraction * extentOf(hit.segment) }
    : undefined;
}

/** What is drawn on top wins: a symbol, a node, the bundle, and last the rim of a sleeve around it. */
export function pickElement(scene: Scene, point: Vector, sizing: Sizing): Vec<unknown> | undefined {
  const { zoom } = sizing;
  const marks = scene.marks.map((mark) => {
    const glyph = glyphOf(mark, sizing);
    const gap = distance(glyphCentre(mark, glyph, sizing), point) * zoom;
    // A splice is dragged, so it wins over a clip beside it.
    return { element: mark.element, gap: mark.kind.endsWith('Splice') ? gap / 2 : gap, hit: gap <= glyph.radius };
  });
  const nodes = scene.nodes.map(({ node, point: at }) => {
    const gap = distance(at, point) * zoom;
    return { element: node, gap, hit: gap <= SLACK };
  });
  const bundles = scene.bundles.map(({ segment, line, routes }) => {
    const gap = nearestOn(line, point).distance * zoom - bundleWidth(routes, sizing) / 2;
    return { element: segment, gap, hit: gap <= 0.5 };
  });
  const sleeves = scene.sleeves.map((sleeve) => {
    const width = sleeveWidth(sleeve, sizing);
    const { distance: away, fraction } = nearestOn(sleeve.line, point);
    return { element: sleeve.element, gap: width, hit: away * zoom <= width / 2 + 1 && fraction > 0 && fraction < 1 };
  });
  const nearMisses = bundles.map((bundle) => ({ ...bundle, hit: bundle.gap <= SLACK }));
  for (const candidates of [marks, nodes, bundles, sleeves, nearMisses]) {
    const hits: { element: Vec<unknown>; gap: number }[] = candidates.filter(({ hit }) => hit);
    if (hits.length > 0) return minBy(hits, ({ gap }) => gap)!.element;
  }
  return undefined;
}
