/** A point or direction of any dimension. */
export type Vector = readonly number[];

export const add = (a: Vector, b: Vector): Vector => a.map((value, i) => value + b[i]!);
export const subtract = (a: Vector, b: Vector): Vector => a.map((value, i) => value - b[i]!);
export const scale = (a: Vector, factor: number): Vector => a.map((value) => value * factor);
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const mix = (a: Vector, b: Vector, t: number): Vector => a.map((value, i) => value + (b[i]! - value) * t);
export const unit = (a: Vector): Vector => scale(a, 1 / (norm(a) || 1));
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

/** Positive where `b` turns left of `a`, in the plane. */
export const cross = (a: Vector, b: Vector): number => a[0]! * b[1]! - a[1]! * b[0]!;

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

/** At right angles to both, in space. */
export const cross3 = (a: Vector, b: Vector): Vector => [
  a[1]! * b[2]! - a[2]! * b[1]!,
  a[2]! * b[0]! - a[0]! * b[2]!,
  cross(a, b),
];

/** In radians; 0 where one has no length. */
export const angleBetween = (a: Vector, b: Vector): number => Math.atan2(norm(cross3(a, b)), dot(a, b) + 0);
