export type Vector2 = readonly [x: number, y: number];
export type Vector3 = readonly [x: number, y: number, z: number];
/** A point or direction of any dimension. The tuples are listed so that TypeScript infers a tuple from a literal. */
export type Vector = Vector2 | Vector3 | readonly number[];

/** Points that are closer than this are the same. */
export const SAME_POINT = 1e-6;

export const isSamePoint = (a: Vector, b: Vector): boolean => distance(a, b) < SAME_POINT;

export const is3d = (a: Vector): a is Vector3 => a.length === 3;

/** Like `Array.map`, but the result has the type of the vector. */
export const mapVector = <P extends Vector>(a: P, change: (value: number, axis: number) => number): P =>
  a.map(change) as Vector as P;

export const add = <P extends Vector>(a: P, b: P): P => a.map((value, i) => value + b[i]!) as Vector as P;
export const subtract = <P extends Vector>(a: P, b: P): P => a.map((value, i) => value - b[i]!) as Vector as P;
export const scale = <P extends Vector>(a: P, factor: number): P => a.map((value) => value * factor) as Vector as P;
export const mix = <P extends Vector>(a: P, b: P, t: number): P =>
  a.map((value, i) => value + (b[i]! - value) * t) as Vector as P;
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const unit = <P extends Vector>(a: P): P => scale(a, 1 / (norm(a) || 1));
export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i]! * b[i]!;
  return total;
}

export function distance(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i]! - b[i]!) * (a[i]! - b[i]!);
  return Math.sqrt(total);
}

/** Where between `a` (0) and `b` (1) the nearest point to `point` lies. */
export function nearestBetween(a: Vector, b: Vector, point: Vector): number {
  let [towards, whole] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const along = b[i]! - a[i]!;
    towards += (point[i]! - a[i]!) * along;
    whole += along * along;
  }
  return clamp(towards / (whole || 1), 0, 1);
}

/** The unit vector at an angle to the x axis, in radians. */
export const fromAngle = (angle: number): Vector2 => [Math.cos(angle), Math.sin(angle)];

/** The vector turned by a right angle, from the x axis towards the y axis. */
export const perpendicular = (a: Vector2): Vector2 => [-a[1], a[0]];

/** The vector turned by an angle in radians, from the x axis towards the y axis. */
export const rotated = (a: Vector2, angle: number): Vector2 =>
  add(scale(a, Math.cos(angle)), scale(perpendicular(a), Math.sin(angle)));

/** The cross product in the xy plane. It is positive where `b` turns left of `a`. */
export const cross = (a: Vector2 | Vector3, b: Vector2 | Vector3): number => a[0] * b[1] - a[1] * b[0];

export const cross3 = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  cross(a, b),
];

/** The angle in radians, or 0 if either vector has no length. */
export const angleBetween = (a: Vector3, b: Vector3): number => Math.atan2(norm(cross3(a, b)), dot(a, b) + 0);
