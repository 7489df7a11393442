// The course of a segment on the file's own 2D drawing: straight legs and arcs through control points.
import {
  add,
  cross,
  distance,
  fromAngle,
  mix,
  perpendicular,
  scale,
  subtract,
  unit,
  type Vector2,
} from '../../geometry/vector';
import { pairs } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { coordinates2dOf, mmPerCoordinate, point2dOf } from '../topology/geometry-elements';

export interface PathLeg {
  length: number;
  isArc: boolean;
  at(t: number): { point: Vector2; direction: Vector2 };
  /** The index of the PathSegment that holds the leg. A leg that only bridges a gap has that of the next one. */
  path: number;
  /** How many of that PathSegment's control points come before the leg, or 0 if the leg bridges a gap. */
  pointsBefore: number;
}

type Shape = Pick<PathLeg, 'length' | 'isArc' | 'at'>;

function line(a: Vector2, b: Vector2): Shape {
  return {
    length: distance(a, b),
    isArc: false,
    at: (t) => ({ point: mix(a, b, t), direction: unit(subtract(b, a)) }),
  };
}

/** The shorter arc from `a` to `b`; `turn` is 1 for a left turn and -1 for a right one. */
function arc(a: Vector2, b: Vector2, radius: number, turn: number): Shape {
  const half = distance(a, b) / 2;
  const r = Math.max(radius, half);
  const sideways = perpendicular(unit(subtract(b, a)));
  const centre = add(mix(a, b, 0.5), scale(sideways, turn * Math.sqrt(r * r - half * half)));
  const from = Math.atan2(a[1] - centre[1], a[0] - centre[0]);
  const sweep = 2 * Math.asin(half / r);
  const at: PathLeg['at'] = (t) => {
    const outwards = fromAngle(from + turn * sweep * t);
    return { point: add(centre, scale(outwards, r)), direction: scale(perpendicular(outwards), turn) };
  };
  return { length: r * sweep, isArc: true, at };
}

/** The legs in the building block's coordinates. Returns nothing if a point is missing. */
export function legsOf(geometry: Vec<V.GeometrySegment2D>): PathLeg[] | undefined {
  const [start, end] = [point2dOf(geometry.ref('StartNode')), point2dOf(geometry.ref('EndNode'))];
  if (!start || !end) return undefined;
  const legs: PathLeg[] = [];
  let at = start;
  const go = (to: Vector2, path: number, pointsBefore: number, shape = line(at, to)): void => {
    if (distance(at, to) > 1e-9) legs.push({ ...shape, path, pointsBefore });
    at = to;
  };
  const paths = geometry.children('PathSegment');
  for (const [index, path] of paths.entries()) {
    const points = path.refs('ControlPoint').map(coordinates2dOf);
    if (!points.every((point) => point !== undefined)) return undefined;
    if (points[0]) go(points[0], index, 0);
    const radius = (lengthMm(path.child('CurveRadius')) ?? 0) / (mmPerCoordinate(geometry) ?? 1);
    const chords = pairs(points).map(([a, b]) => subtract(b, a));
    // Two points do not say to which side an arc bends, so the incoming direction decides.
    const incoming = legs.at(-1)?.at(1).direction ?? coordinates2dOf(geometry.child('StartVector')) ?? [0, 0];
    const turns = [...pairs(chords), [incoming, chords[0] ?? incoming] as const].map(([a, b]) =>
      cross(unit(a), unit(b)),
    );
    const turn = Math.sign(turns.find((value) => Math.abs(value) > 1e-9) ?? 1);
    pairs(points).forEach(([a, b], i) => go(b, index, i + 1, radius > 0 ? arc(a, b, radius, turn) : undefined));
  }
  go(end, paths.length, 0);
  return legs.length > 0 ? legs : [{ ...line(start, end), path: 0, pointsBefore: 0 }];
}
