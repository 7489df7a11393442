// The layout that the file's own 2D geometry gives.
import { memoByElement } from '../../cache';
import { boundsOf } from '../../geometry/bounds';
import { withoutRepeats, type Polyline } from '../../geometry/polyline';
import { add, distance, fromAngle, scale, type Vector2 } from '../../geometry/vector';
import { legsOf } from '../../harness/geometry/course-2d';
import { sheetGeometryOf, sheetNodeOf, sheetTransformOf } from '../../harness/geometry/sheet';
import { point2dOf, runsBackwards } from '../../harness/topology/geometry-elements';
import {
  endsOf,
  extentOf,
  otherEnd,
  segmentsAt,
  type Node,
  type Segment,
  type Topology,
} from '../../harness/topology/topology';
import { minBy, pairs, present, sum } from '../../lists';
import { type Vec } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { flatLayout } from './flat-layout';
import type { Layout } from './layout';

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
  return withoutRepeats(runsBackwards(geometry as never, segment) ? points.reverse() : points);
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
  const drawn = sheetNodeOf(node);
  return drawn && onSheet(drawn, point2dOf(drawn)!);
});

function drawnPoints(topology: Topology): Layout['points'] {
  const nodes = topology.children('TopologyNode').filter(drawnPoint);
  return new Map(nodes.map((node) => [node, drawnPoint(node)!]));
}

export const hasFileLayout = memoByElement((topology: Topology): boolean => {
  const nodes = topology.children('TopologyNode');
  const first = topology.file.all('GeometryNode2D').length > 0 ? nodes.find(drawnPoint) : undefined;
  // An empty harness, or one with a single drawn node, is being drawn by hand.
  if (!first || nodes.length === 1) return nodes.length === (first ? 1 : 0);
  return nodes.some((node) => drawnPoint(node) && distance(drawnPoint(node)!, drawnPoint(first)!) > 0);
});

/** Places each node that has no 2D geometry beside a drawn neighbour, in the least crowded direction. */
function addMissingNodes(topology: Topology, points: Layout['points']): void {
  const measured = topology
    .children('TopologySegment')
    .filter((segment) => endsOf(segment).every((end) => points.has(end!)));
  const drawnMm = sum(
    measured.map((segment) => distance(...(endsOf(segment).map((end) => points.get(end!)!) as [Vector2, Vector2]))),
  );
  const factor = drawnMm / sum(measured.map(extentOf)) || 1;
  for (const [node, point] of points) {
    for (const segment of segmentsAt(node)) {
      const next = otherEnd(segment, node);
      if (!next || points.has(next)) continue;
      const options = Array.from({ length: 12 }, (_, i) =>
        add(point, scale(fromAngle((i * Math.PI) / 6), extentOf(segment) * factor)),
      );
      const others = [...points.values()];
      points.set(
        next,
        minBy(options, (option) => sum(others.map((other) => 1 / (1 + distance(option, other)) ** 2)))!,
      );
    }
  }
  const apart = topology.children('TopologyNode').filter((node) => !points.has(node));
  if (apart.length === 0) return;
  const flat = flatLayout(topology, 'trueLength').points;
  const [sheet, rest] = [boundsOf([...points.values()]), boundsOf(apart.map((node) => scale(flat.get(node)!, factor)))];
  const shift: Vector2 = [sheet.left - rest.left, sheet.bottom + 100 * factor - rest.top];
  for (const node of apart) points.set(node, add(scale(flat.get(node)!, factor), shift));
}

export function* fileLayoutTask(topology: Topology): Task<Layout> {
  yield* forEachTask(topology.children('TopologySegment'), (segment) => [drawnLine(segment), extentOf(segment)]);
  yield* forEachTask(topology.children('TopologyNode'), (node) => [segmentsAt(node), drawnPoint(node)]);
  return fileLayout(topology);
}

export function fileLayout(topology: Topology): Layout {
  const layout: Layout = { points: drawnPoints(topology), lines: new Map(), makeshift: new Set() };
  const drawn = new Set(layout.points.keys());
  addMissingNodes(topology, layout.points);
  for (const segment of topology.children('TopologySegment')) {
    const ends = present(endsOf(segment).map((end) => end && layout.points.get(end)));
    const line = drawnLine(segment) ?? (ends.length === 2 ? ends : undefined);
    if (line) layout.lines.set(segment, line);
    if (!endsOf(segment).every((end) => drawn.has(end!))) layout.makeshift.add(segment);
  }
  return layout;
}
