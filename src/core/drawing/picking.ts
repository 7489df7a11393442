import { nearestOn } from '../geometry/polyline';
import { distance, type Vector2 } from '../geometry/vector';
import type { SegmentPosition } from '../harness/topology/positions';
import { extentOf, type Node } from '../harness/topology/topology';
import { minBy, unique } from '../lists';
import type { Vec } from '../model/vec';
import { besideHarness } from './dimension-lines';
import { glyphCentre, glyphOf, lineWidth, sleeveWidth } from './glyphs';
import type { Scene } from './scene';
import type { Sizing, PartSymbol } from './scene-items';

/** How far a pointer may miss, in pixels. */
const SLACK = 5;

/** The nearest place on a segment, if one is within `reach` pixels. */
export function pickPosition(scene: Scene, point: Vector2, sizing: Sizing, reach: number): SegmentPosition | undefined {
  const hits = scene.bundles.map(({ segment, line }) => ({ segment, ...nearestOn(line, point) }));
  const hit = minBy(hits, (each) => each.distance);
  return hit && hit.distance * sizing.zoom <= reach
    ? { segment: hit.segment, offsetMm: hit.fraction * extentOf(hit.segment) }
    : undefined;
}

export function pickNode(scene: Scene, point: Vector2, { zoom }: Sizing, reach: number): Node | undefined {
  const nearest = minBy(scene.nodes, (each) => distance(each.point, point));
  return nearest && distance(nearest.point, point) * zoom <= reach ? nearest.node : undefined;
}

export function pickSymbol(scene: Scene, point: Vector2, sizing: Sizing): PartSymbol | undefined {
  const hits = scene.symbols.flatMap((symbol) => {
    const glyph = glyphOf(symbol, sizing);
    const gap = distance(glyphCentre(symbol, glyph, sizing), point) * sizing.zoom;
    // The node at the foot of a connector can be grabbed too.
    const isFoot = symbol.rank !== undefined && distance(symbol.point, point) * sizing.zoom < 3.5 * sizing.size;
    // A splice is what the user works on, so it wins over a clip beside it.
    return gap <= glyph.radius && !isFoot ? { symbol, gap: symbol.kind.endsWith('Splice') ? gap / 2 : gap } : [];
  });
  return minBy(hits, ({ gap }) => gap)?.symbol;
}

/** Nodes, whole segments and parts inside the box with these two corners. */
export function pickWithin(scene: Scene, a: Vector2, b: Vector2): Vec<unknown>[] {
  const isInside = (point: Vector2): boolean =>
    (point[0] - a[0]) * (point[0] - b[0]) <= 0 && (point[1] - a[1]) * (point[1] - b[1]) <= 0;
  return unique<Vec<unknown>>([
    ...scene.nodes.filter(({ point }) => isInside(point)).map(({ node }) => node),
    ...scene.bundles.filter(({ line }) => line.every(isInside)).map(({ segment }) => segment),
    ...scene.symbols.filter(({ point }) => isInside(point)).map(({ element }) => element),
  ]);
}

/** The element that is drawn on top wins: a symbol, then a node, then the bundle, and last the rim of a sleeve. */
export function pickElement(scene: Scene, point: Vector2, sizing: Sizing): Vec<unknown> | undefined {
  const { zoom } = sizing;
  const symbol = pickSymbol(scene, point, sizing);
  if (symbol) return symbol.element;
  const nodes = scene.nodes.map(({ node, point: at }) => {
    const gap = distance(at, point) * zoom;
    return { element: node, gap, hit: gap <= SLACK };
  });
  const bundles = scene.bundles.map((bundle) => {
    const gap = nearestOn(bundle.line, point).distance * zoom - lineWidth(bundle, sizing) / 2;
    return { element: bundle.segment, gap, hit: gap <= 0.5 };
  });
  const sleeves = scene.sleeves.map((sleeve) => {
    const width = sleeveWidth(sleeve, sizing);
    const { distance: away, fraction } = nearestOn(sleeve.line, point);
    return { element: sleeve.element, gap: width, hit: away * zoom <= width / 2 + 1 && fraction > 0 && fraction < 1 };
  });
  const dimensions = scene.dimensions.map((each) => {
    const gap = nearestOn(besideHarness(each, sizing), point).distance * zoom;
    return { element: each.dimension!, gap, hit: gap <= 2 * SLACK };
  });
  const nearMisses = bundles.map((bundle) => ({ ...bundle, hit: bundle.gap <= SLACK }));
  for (const candidates of [nodes, bundles, sleeves, nearMisses, dimensions]) {
    const hits: { element: Vec<unknown>; gap: number }[] = candidates.filter(({ hit }) => hit);
    if (hits.length > 0) return minBy(hits, ({ gap }) => gap)!.element;
  }
  return undefined;
}
