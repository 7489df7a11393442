// What lies under the pointer besides the graph. Cytoscape finds the nodes and segments themselves.
import { isRing, nearestOn } from '../geometry/polyline';
import { distance, type Vector2 } from '../geometry/vector';
import type { SegmentPosition } from '../harness/topology/positions';
import { extentOf, type Node, type Segment } from '../harness/topology/topology';
import { isPresent } from '../harness/variants/presence';
import { minBy, unique } from '../lists';
import type { Vec } from '../model/vec';
import { besideHarness } from './dimension-lines';
import { glyphCentre, glyphOf, lineWidth, sleeveWidth } from './glyphs';
import type { Scene } from './scene';
import type { Bundle, Sleeve, Sizing, PartSymbol } from './scene-items';

/** How far a pointer may miss a dimension line or a ring, in pixels. */
const [DIMENSION_SLACK, RING_SLACK] = [10, 8];

export interface NearPosition {
  position: SegmentPosition;
  /** Its distance from the pointer, in pixels. */
  gap: number;
}

/** The nearest place on one of these segments, if that is within `reach` pixels. */
export function positionNear(
  { layout }: Scene,
  segments: readonly Segment[],
  point: Vector2,
  { zoom }: Sizing,
  reach: number,
): NearPosition | undefined {
  const places = segments.flatMap((segment) => {
    const line = isPresent(segment) ? layout.lines.get(segment) : undefined;
    return line ? { segment, ...nearestOn(line, point) } : [];
  });
  const nearest = minBy(places, (each) => each.distance);
  if (!nearest || nearest.distance * zoom > reach) return undefined;
  const { segment, fraction } = nearest;
  return { position: { segment, offsetMm: fraction * extentOf(segment) }, gap: nearest.distance * zoom };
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

/** The parts inside the box with these two corners, and the nodes and whole segments there that are not `inGraph`. */
export function pickWithin(scene: Scene, a: Vector2, b: Vector2, inGraph: ReadonlySet<Vec<unknown>>): Vec<unknown>[] {
  const isInside = (point: Vector2): boolean =>
    (point[0] - a[0]) * (point[0] - b[0]) <= 0 && (point[1] - a[1]) * (point[1] - b[1]) <= 0;
  return unique<Vec<unknown>>([
    ...scene.nodes.filter(({ point }) => isInside(point)).map(({ node }) => node),
    ...scene.bundles.filter(({ line }) => line.every(isInside)).map(({ segment }) => segment),
    ...scene.symbols.filter(({ point }) => isInside(point)).map(({ element }) => element),
  ]).filter((element) => !inGraph.has(element));
}

/** A segment that ends where it starts is not drawn by cytoscape, and so is not found by it. */
export function pickRing(scene: Scene, point: Vector2, sizing: Sizing): Segment | undefined {
  const isHit = (bundle: Bundle): boolean =>
    nearestOn(bundle.line, point).distance * sizing.zoom <= lineWidth(bundle, sizing) / 2 + RING_SLACK;
  return scene.bundles.find((bundle) => isRing(bundle.line) && isHit(bundle))?.segment;
}

/** The innermost sleeve whose rim is at the point. A sleeve's middle shows the bundle, and does not count. */
function pickSleeveRim(scene: Scene, point: Vector2, sizing: Sizing): Sleeve | undefined {
  const around = scene.sleeves.flatMap((sleeve) => {
    const { distance: away, fraction } = nearestOn(sleeve.line, point);
    const [gap, width] = [away * sizing.zoom, sleeveWidth(sleeve, sizing)];
    const isInMiddle = gap <= lineWidth(sleeve.bundle, sizing) / 2 + 0.5;
    return gap <= width / 2 + 1 && fraction > 0 && fraction < 1 ? { sleeve, width, isInMiddle } : [];
  });
  return around.some(({ isInMiddle }) => isInMiddle) ? undefined : minBy(around, ({ width }) => width)?.sleeve;
}

function pickDimension(scene: Scene, point: Vector2, sizing: Sizing): Vec<unknown> | undefined {
  const gaps = scene.dimensions.map((each) => {
    return { each, gap: nearestOn(besideHarness(each, sizing), point).distance * sizing.zoom };
  });
  const nearest = minBy(gaps, ({ gap }) => gap);
  return nearest && nearest.gap <= DIMENSION_SLACK ? nearest.each.dimension : undefined;
}

/**
 * The element that is drawn on top at the point. `hit` is the node or segment that cytoscape found there. A symbol
 * wins over it, and the rim of a sleeve over a segment.
 */
export function pickOnTop(
  scene: Scene,
  point: Vector2,
  sizing: Sizing,
  hit: Node | Segment | undefined,
): Vec<unknown> | undefined {
  return (
    pickSymbol(scene, point, sizing)?.element ??
    hit?.as('TopologyNode') ??
    pickSleeveRim(scene, point, sizing)?.element ??
    hit ??
    pickDimension(scene, point, sizing)
  );
}
