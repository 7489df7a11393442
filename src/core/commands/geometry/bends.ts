// Writes the course of a segment on the file's 2D drawing. Its nodes and its length stay as they are.
import { draft, movedDraft, type Draft } from '../../document/draft';
import { removeIfUnused } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { distance, norm, scale, type Vector2 } from '../../geometry/vector';
import { legsOf } from '../../harness/geometry/course-2d';
import { sheetGeometryOf, sheetTransformOf } from '../../harness/geometry/sheet';
import { blockOf, coordinates2dOf, point2dOf, runsBackwards } from '../../harness/topology/geometry-elements';
import type { Segment } from '../../harness/topology/topology';
import { groupBy, pairs, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { lengthDraft } from '../values';
import { addPoint, setCoordinates } from './points';

type Geometry = Vec<V.GeometrySegment2D>;
type Point = Vec<V.CartesianPoint2D>;

export interface Bends {
  /** On the sheet, from the segment's start node to its end node. */
  points: readonly Vector2[];
  /** If given, the points are joined by arcs of this radius. */
  radiusMm?: number;
}

const isSamePlace = (a: Vector2, b: Vector2): boolean => distance(a, b) < 1e-6;

function arcsOf(geometry: Geometry) {
  const paths = geometry.children('PathSegment');
  const legs = legsOf(geometry)?.filter((leg) => leg.isArc) ?? [];
  return [...groupBy(legs, (leg) => paths[leg.path]!)].map(([path, own]) => ({
    path,
    from: own[0]!.at(0).point,
    middle: own[0]!.at(0.5).point,
    to: own.at(-1)!.at(1).point,
  }));
}

/** Turns the start and end vectors along the course, and keeps their sizes. */
function alignTangents(tx: Transaction, geometry: Geometry): void {
  const legs = legsOf(geometry)!;
  for (const [vector, direction] of [
    [geometry.child('StartVector'), legs[0]!.at(0).direction],
    [geometry.child('EndVector'), legs.at(-1)!.at(1).direction],
  ] as const)
    setCoordinates(tx, vector, scale(direction, norm(coordinates2dOf(vector) ?? []) || 1));
}

/** Replaces the course of a drawn segment. Returns the number of its arcs that were lost. */
export function writeBends(tx: Transaction, segment: Segment, { points, radiusMm }: Bends): number {
  const geometry = sheetGeometryOf(segment)!;
  const [start, end] = [geometry.ref('StartNode'), geometry.ref('EndNode')];
  if (!point2dOf(start) || !point2dOf(end))
    refuse(`the geometry "${geometry.id}" of segment "${segment.name}" cannot be read, so it cannot be bent`);
  const oldPaths = geometry.children('PathSegment');
  if (oldPaths.length === 0 && points.length === 0) return 0;

  const oldPoints = oldPaths.flatMap((path) => path.refs('ControlPoint'));
  const oldPointAt = (place: Vector2): Point | undefined =>
    oldPoints.find((point) => present([coordinates2dOf(point)]).some((old) => isSamePlace(old, place)));
  const pointAt = (place: Vector2): Point =>
    oldPointAt(place) ?? (addPoint(tx, blockOf(geometry), place) as Vec as Point);
  const places = points.map(sheetTransformOf(geometry.parent!).fromSheet);
  if (runsBackwards(geometry as never, segment)) places.reverse();
  const arcs = arcsOf(geometry);
  const course = [start!.ref('CartesianPoint')!, ...places.map(pointAt), end!.ref('CartesianPoint')!];

  // An arc stays if its two ends still follow each other. The other legs are gathered into runs.
  const pieces: (Point[] | Draft<V.PathSegment>)[] = [];
  for (const [a, b] of points.length > 0 ? pairs(course) : []) {
    const joins = ({ from, to }: (typeof arcs)[number]): boolean =>
      isSamePlace(from, coordinates2dOf(a)!) && isSamePlace(to, coordinates2dOf(b)!);
    const [arc, run] = [radiusMm === undefined ? arcs.find(joins) : undefined, pieces.at(-1)];
    if (arc) {
      // With only two points, the side to which an arc bends would change with the leg before it.
      const own = arc.path.refs('ControlPoint');
      pieces.push(movedDraft(arc.path, { ControlPoint: own.length > 2 ? own : [a, pointAt(arc.middle), b] }));
      arcs.splice(arcs.indexOf(arc), 1);
    } else if (Array.isArray(run)) run.push(b);
    else pieces.push([a, b]);
  }

  const [only] = oldPaths;
  const isPlain = oldPaths.length === 1 && !only!.child('CurveRadius') && radiusMm === undefined;
  if (isPlain && points.length > 0) tx.link(only!, 'ControlPoint', course);
  else {
    for (const path of oldPaths) tx.remove(path);
    for (const piece of pieces) {
      const CurveRadius = radiusMm === undefined ? undefined : lengthDraft(tx, segment.file, radiusMm);
      const path = Array.isArray(piece) ? draft('PathSegment', { CurveRadius, ControlPoint: piece }) : piece;
      tx.add(geometry, 'PathSegment', path);
    }
  }
  for (const point of oldPoints) removeIfUnused(tx, point);
  alignTangents(tx, geometry);
  return arcs.length;
}
