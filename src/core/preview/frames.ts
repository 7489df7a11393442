// A frame is a point in space with three axes: along, up and sideways.
import { polylineLength, type Polyline } from '../geometry/polyline';
import {
  add,
  angleBetween,
  cross3,
  distance,
  dot,
  is3d,
  mapVector,
  mix,
  norm,
  scale,
  subtract,
  unit,
  type Vector,
  type Vector3,
} from '../geometry/vector';

/** `side`, `up` and `along` are a right-handed set of unit vectors. */
export interface Frame {
  point: Vector3;
  along: Vector3;
  up: Vector3;
  side: Vector3;
}

export interface RailFrame extends Frame {
  fraction: number;
  /** The bend radius in mm; NaN where it is unknown. */
  bend: number;
}

/** What a tube is swept along: at least two frames, from fraction 0 to 1, which twist as little as they can. */
export type Rail = readonly RailFrame[];

const MAX_TURN = (9 * Math.PI) / 180;
/** A leg that stands for an arc cuts it by about an eighth of the arc's length times its turn. */
const MAX_SAG_MM = 0.25;

/** The frame's `up` is as near to `upwards` as `direction` allows. */
export function frameAt(point: Vector3, direction: Vector, upwards: Vector3 = [0, 0, 1]): Frame {
  const along: Vector3 = is3d(direction) && norm(direction) > 0 ? unit(direction) : [1, 0, 0];
  const across = (hint: Vector3): Vector3 => subtract(hint, scale(along, dot(hint, along)));
  const wanted = across(upwards);
  const up = unit(norm(wanted) > 0.01 ? wanted : across(Math.abs(along[0]) < 0.5 ? [1, 0, 0] : [0, 0, 1]));
  return { point, along, up, side: cross3(up, along) };
}

export function shifted<F extends Frame>(frame: F, side: number, up: number, along = 0): F {
  const point = mapVector(
    frame.point,
    (value, i) => value + side * frame.side[i]! + up * frame.up[i]! + along * frame.along[i]!,
  );
  return { ...frame, point };
}

/** The frame at the same point that looks along the `up` of `frame`. */
export const upright = (frame: Frame): Frame => frameAt(frame.point, frame.up, frame.along);

/**
 * Leaves out the points that make no visible difference. Each remaining point takes the tightest bend since the one
 * before.
 */
export function railAlong(line: Polyline<Vector3>, bends?: readonly number[]): Rail {
  const total = polylineLength(line);
  const rail: RailFrame[] = [];
  let [run, runAtLastFrame, turn, bend] = [0, 0, 0, Infinity];
  line.forEach((point, i) => {
    const [before = point, after = point] = [line[i - 1], line[i + 1]];
    const [into, out] = [subtract(point, before), subtract(after, point)];
    run += norm(into);
    turn += angleBetween(into, out);
    bend = Math.min(bend, bends?.[i] ?? NaN);
    const isEnd = i === 0 || i === line.length - 1;
    if (!isEnd && turn < MAX_TURN && (turn * (run + norm(out) - runAtLastFrame)) / 8 < MAX_SAG_MM) return;
    const frame = frameAt(point, add(unit(into), unit(out)), rail.at(-1)?.up);
    rail.push({ ...frame, fraction: total ? run / total : i / (line.length - 1), bend });
    [runAtLastFrame, turn, bend] = [run, 0, Infinity];
  });
  return rail;
}

export const lineOf = (frames: readonly Frame[]): Polyline<Vector3> => frames.map(({ point }) => point);

export const railLength = (rail: Rail): number =>
  rail.reduce((total, { point }, i) => total + (i && distance(point, rail[i - 1]!.point)), 0);

export function frameOn(rail: Rail, fraction: number): RailFrame {
  const next = rail.findIndex((frame) => frame.fraction >= fraction);
  if (next <= 0) return rail.at(next)!;
  const [a, b] = [rail[next - 1]!, rail[next]!];
  const t = (fraction - a.fraction) / (b.fraction - a.fraction);
  const frame = frameAt(mix(a.point, b.point, t), mix(a.along, b.along, t), mix(a.up, b.up, t));
  return { ...frame, fraction, bend: (t < 0.5 ? a : b).bend };
}

export function railBetween(rail: Rail, from: number, to: number): Rail {
  const inner = rail.filter(({ fraction }) => fraction > from && fraction < to);
  return [frameOn(rail, from), ...inner, frameOn(rail, to)];
}
