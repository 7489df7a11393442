// The layout that the file's own 2D geometry gives.
import { memoByElement } from '../../cache';
import { withoutRepeats, type Polyline } from '../../geometry/polyline';
import { distance, type Vector2 } from '../../geometry/vector';
import { legsOf } from '../../harness/geometry/course-2d';
import { sheetGeometryOf, sheetPointOf, sheetTransformOf } from '../../harness/geometry/sheet';
import { runsBackwards } from '../../harness/topology/geometry-elements';
import { joinedSegments, joinedNodes } from '../../harness/topology/joined-topologies';
import { isCanonical } from '../../harness/topology/matching-points';
import { statedEndsOf, type Node, type Segment, type Topology } from '../../harness/topology/topology';
import { pairs } from '../../lists';
import { type Vec } from '../../model/vec';
import { blocking, forEachTask, type Task } from '../../task';
import { graphTask, isSameGraph, type Arrangement } from './arrangement';
import type { Layout } from './layout';
import { newLayoutMemory, type LayoutMemory } from './layout-memory';
import { rearrangeTask } from './rearrange';

const ARC_STEPS = 12;

/** Converts between the sheet, which has y upwards, and the drawing, which has y downwards. */
export const flipped = ([x, y]: Vector2): [number, number] => [x, -y];

/** From a building block's coordinates to the drawing's, which have y downwards. */
function onSheet(element: Vec<unknown>, point: Vector2): Vector2 {
  return flipped(sheetTransformOf(element.parent!).toSheet(point));
}

const drawnLine = memoByElement((segment: Segment): Polyline | undefined => {
  const geometry = sheetGeometryOf(segment);
  const legs = geometry && legsOf(geometry);
  if (!legs) return undefined;
  const points = legs.flatMap((leg) => {
    const steps = leg.isArc ? ARC_STEPS : 1;
    return Array.from({ length: steps + 1 }, (_, i) => onSheet(geometry, leg.at(i / steps).point));
  });
  if (runsBackwards(geometry as never, segment)) points.reverse();
  // The file may draw the nodes of a matching point apart, but the harness is shown whole.
  const [start, end] = statedEndsOf(segment).map((node) => (node && !isCanonical(node) ? drawnPoint(node) : undefined));
  if (start) points[0] = start;
  if (end) points[points.length - 1] = end;
  return withoutRepeats(points);
});

/** The corners of the segment's line in the file, from its start node. An arc counts with its two ends. */
export function drawnBendsOf(segment: Segment): Vector2[] | undefined {
  const geometry = sheetGeometryOf(segment);
  const legs = geometry && legsOf(geometry);
  if (!legs) return undefined;
  const corners = pairs(legs)
    .filter(([a, b]) => !(a.isArc && b.isArc && a.path === b.path))
    .map(([, leg]) => onSheet(geometry, leg.at(0).point));
  return runsBackwards(geometry as never, segment) ? corners.reverse() : corners;
}

const drawnPoint = memoByElement((node: Node): Vector2 | undefined => {
  const point = sheetPointOf(node);
  return point && flipped(point);
});

/** All that the file's geometry says about the topology. */
const drawingOf = memoByElement((topology: Topology) => {
  const [nodes, segments] = [joinedNodes(topology), joinedSegments(topology)];
  const points = new Map(nodes.filter(drawnPoint).map((node) => [node, drawnPoint(node)!]));
  const lines = new Map(segments.filter(drawnLine).map((segment) => [segment, drawnLine(segment)!]));
  return { points, lines, isWhole: points.size === nodes.length && lines.size === segments.length };
});

export const isWhollyDrawn = (topology: Topology): boolean => drawingOf(topology).isWhole;

export const hasFileLayout = memoByElement((topology: Topology): boolean => {
  const nodes = joinedNodes(topology);
  const first = topology.file.all('GeometryNode2D').length > 0 ? nodes.find(drawnPoint) : undefined;
  // An empty harness, or one with a single drawn node, is being drawn by hand.
  if (!first || nodes.length === 1) return nodes.length === (first ? 1 : 0);
  return nodes.some((node) => drawnPoint(node) && distance(drawnPoint(node)!, drawnPoint(first)!) > 0);
});

function agreesWithFile({ graph, points, lines }: Arrangement, drawn: ReturnType<typeof drawingOf>): boolean {
  return (
    graph.nodes.every((node, i) => (drawn.points.get(node) ?? points[i]) === points[i]) &&
    graph.links.every(({ segment }, i) => (drawn.lines.get(segment) ?? lines[i]) === lines[i])
  );
}

/** Brings the memory up to date. It decides only where the nodes and segments go that the file does not draw. */
export function* fileArrangementTask(topology: Topology, memory: LayoutMemory): Task<Arrangement> {
  yield* forEachTask(joinedSegments(topology), drawnLine);
  yield* forEachTask(joinedNodes(topology), drawnPoint);
  const graph = yield* graphTask(topology);
  const fixed = drawingOf(topology);
  const previous = memory.current ?? memory.latest;
  const isCurrent = previous && isSameGraph(previous.graph, graph) && agreesWithFile(previous, fixed);
  const arrangement = isCurrent ? previous : yield* rearrangeTask(previous, graph, { mode: 'file', fixed });
  memory.remember(arrangement);
  return arrangement;
}

export function* fileLayoutTask(topology: Topology, memory = newLayoutMemory()): Task<Layout> {
  const { graph, points, lines } = yield* fileArrangementTask(topology, memory);
  const drawn = drawingOf(topology);
  const guessed = graph.links.filter(({ start, end }) => !drawn.points.has(start) || !drawn.points.has(end));
  return {
    points: new Map(graph.nodes.map((node, i) => [node, points[i]!])),
    lines: new Map([...graph.links.map(({ segment }, i) => [segment, lines[i]!] as const), ...drawn.lines]),
    makeshift: new Set(guessed.map((link) => link.segment)),
  };
}

export const fileLayout = blocking(fileLayoutTask);
