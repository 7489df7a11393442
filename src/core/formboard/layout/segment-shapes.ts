// Each segment's line as it is drawn, scaled to its true length.
import type { Layout } from '../../drawing/layout/layout';
import { along, polylineLength, withoutRepeats, type Polyline } from '../../geometry/polyline';
import { add, fromAngle, norm, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { endsOf, extentOf, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { minBy, sum } from '../../lists';
import { forEachTask, type Task } from '../../task';
import { knownLengthMm } from '../captions';

export interface SegmentShapes {
  /** Each line has the segment's start node at the origin. */
  shapes: Map<Segment, Polyline>;
  /** The drawing's average scale. */
  mmPerUnit: number;
  /** The segments that have a length but are drawn as a point. */
  undirected: Segment[];
}

/** A segment of length 0 keeps this much, so that a symbol on it has a direction. */
const SHORTEST_MM = 1e-5;
const MAX_UNKNOWN_MM = 2000;

function middleOfWidestGap(directions: readonly Vector2[]): Vector2 {
  const angles = directions.map(([x, y]) => Math.atan2(y, x)).sort((a, b) => a - b);
  const gaps = angles.map((from, i) => ({ from, to: angles[i + 1] ?? angles[0]! + 2 * Math.PI }));
  const widest = minBy(gaps, ({ from, to }) => from - to);
  return fromAngle(widest ? (widest.from + widest.to) / 2 : 0);
}

/** A segment that is drawn as a point runs from the branches at its start to those at its end, or into free space. */
function directionFor(segment: Segment, shapes: ReadonlyMap<Segment, Polyline>): Vector2 {
  const leaving = (node: Node | undefined): Vector2[] =>
    segmentsAt(node!).flatMap((other) => {
      const line = shapes.get(other);
      if (!line) return [];
      return [endsOf(other)[0] === node ? along(line, 0).direction : scale(along(line, 1).direction, -1)];
    });
  const [atStart, atEnd] = endsOf(segment).map(leaving) as [Vector2[], Vector2[]];
  if (atEnd.length === 0) return middleOfWidestGap(atStart);
  if (atStart.length === 0) return scale(middleOfWidestGap(atEnd), -1);
  const total = (directions: Vector2[]): Vector2 => directions.reduce((a, b) => add(a, b));
  const through = subtract(total(atEnd), total(atStart));
  return norm(through) > 1e-6 ? unit(through) : middleOfWidestGap([...atStart, ...atEnd]);
}

export function* segmentShapesTask(segments: readonly Segment[], drawing: Layout): Task<SegmentShapes> {
  const drawn = new Map<Segment, { line: Polyline; length: number }>();
  yield* forEachTask(segments, (segment) => {
    const line = withoutRepeats(drawing.lines.get(segment) ?? [[0, 0]]);
    const length = polylineLength(line);
    if (length > 0 && length < Infinity) drawn.set(segment, { line, length });
  });
  const measured = [...drawn.keys()].filter((segment) => knownLengthMm(segment));
  const mmPerUnit = sum(measured.map(extentOf)) / sum(measured.map((segment) => drawn.get(segment)!.length)) || 1;

  const shapes = new Map<Segment, Polyline>();
  yield* forEachTask(drawn, ([segment, { line, length }]) => {
    const lengthMm = knownLengthMm(segment) ?? Math.min(length * mmPerUnit, MAX_UNKNOWN_MM);
    const factor = Math.max(lengthMm, SHORTEST_MM) / length;
    shapes.set(
      segment,
      line.map((point) => scale(subtract(point, line[0]!), factor)),
    );
  });
  const points = segments.filter((segment) => !drawn.has(segment));
  yield* forEachTask(points, (segment) =>
    shapes.set(segment, [[0, 0], scale(directionFor(segment, shapes), Math.max(extentOf(segment), SHORTEST_MM))]),
  );
  return { shapes, mmPerUnit, undirected: points.filter((segment) => knownLengthMm(segment) !== 0) };
}
