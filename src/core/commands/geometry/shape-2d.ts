import { copyOf, draft, movedDraft } from '../../document/draft';
import { locate } from '../../geometry/polyline';
import { distance, mix, nearestBetween } from '../../geometry/vector';
import { legsOf } from '../../harness/geometry/course-2d';
import { blockOf, coordinatesOf, type GeometrySegment } from '../../harness/topology/geometry-elements';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { addPoint } from './points';
import type { DirectedGeometry, SegmentShape } from './shape';

type Point = Vec<V.CartesianPoint2D>;
const flat = (geometry: GeometrySegment): Vec<V.GeometrySegment2D> => geometry.as('GeometrySegment2D')!;

function isBetween(point: Point, before: Point, after: Point): boolean {
  const [p, a, b] = [coordinatesOf(point)!, coordinatesOf(before)!, coordinatesOf(after)!];
  return distance(p, mix(a, b, nearestBetween(a, b, p))) <= 1e-7 * (1 + distance(a, b));
}

function pathsAlong({ geometry, backwards }: DirectedGeometry): { path: Vec<V.PathSegment>; points: Point[] }[] {
  const paths = flat(geometry).children('PathSegment');
  const run = paths.map((path) => ({ path, points: path.refs('ControlPoint') }));
  return backwards ? run.reverse().map(({ path, points }) => ({ path, points: points.reverse() })) : run;
}

export const shape2d: SegmentShape = {
  elementsOf: (geometry) => flat(geometry).children('PathSegment'),
  fieldOf: () => 'PathSegment',
  pointsOf: (element) => element.as('PathSegment')?.refs('ControlPoint') ?? [],

  cut(tx, geometry, fraction) {
    const legs = legsOf(flat(geometry));
    if (!legs) return undefined;
    const lengths = legs.map((each) => each.length);
    const { leg: index, t } = locate(lengths, fraction);
    const leg = legs[index]!;
    const pointAt = (share: number): Point => addPoint(tx, blockOf(geometry), leg.at(share).point) as Vec as Point;
    const point = pointAt(t);
    const paths = flat(geometry).children('PathSegment');
    const head = paths.slice(0, leg.path).map((path) => movedDraft(path));
    const tail = paths.slice(leg.path).map((path) => movedDraft(path));
    if (leg.pointsBefore > 0) {
      const path = paths[leg.path]!;
      const points = path.refs('ControlPoint');
      const [before, after] = [points.slice(0, leg.pointsBefore), points.slice(leg.pointsBefore)];
      // An arc needs three points to say which way it bends.
      if (leg.isArc && before.length === 1) before.push(pointAt(t / 2));
      if (leg.isArc && after.length === 1) after.unshift(pointAt((1 + t) / 2));
      head.push(movedDraft(path, { ControlPoint: [...before, point] }));
      tail[0] = copyOf(path, { ControlPoint: [point, ...after] });
    }
    return { point: point as Vec as Vec<V.CartesianPoint3D>, tangent: leg.at(t).direction, head, tail };
  },

  canJoin: (first, second) => !!legsOf(flat(first)) && !!legsOf(flat(second)),

  joined(_tx, first, geometryNode, second) {
    const [head, tail] = [pathsAlong(first), pathsAlong(second)];
    const middle = geometryNode.ref('CartesianPoint') as Vec as Point;
    const outer = ({ geometry, backwards }: DirectedGeometry, isStart: boolean): Point =>
      flat(geometry)
        .ref(isStart === backwards ? 'EndNode' : 'StartNode')!
        .ref('CartesianPoint')!;
    const isElsewhere = (point: Point): boolean => distance(coordinatesOf(point)!, coordinatesOf(middle)!) > 1e-9;
    const [last, next] = [head.at(-1), tail[0]];
    const before = last?.points.findLast(isElsewhere) ?? outer(first, true);
    const after = next?.points.find(isElsewhere) ?? outer(second, false);
    const radius = (run: typeof last): number | undefined => lengthMm(run?.path.child('CurveRadius'));
    const isStraight = isBetween(middle, before, after);

    const meet = [last?.points.at(-1), next?.points[0]].map((point) => !!point && !isElsewhere(point));
    if (last && next && meet[0] && meet[1] && radius(last) === undefined && radius(next) === undefined) {
      last.points = [...last.points.slice(0, isStraight ? -1 : undefined), ...next.points.slice(1)];
      tail.shift();
    }
    // If the line bends only at the node that is removed, a new path segment must keep that bend.
    const bend =
      isStraight || meet.includes(true) ? [] : [draft('PathSegment', { ControlPoint: [before, middle, after] })];
    const drafts = (run: typeof head) => run.map(({ path, points }) => movedDraft(path, { ControlPoint: points }));
    return [...drafts(head), ...bend, ...drafts(tail)];
  },
};
