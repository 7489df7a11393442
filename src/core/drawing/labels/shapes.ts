// The exact geometry of labels and of what they keep clear of, in pixels.
import { boundsOf, type Bounds } from '../../geometry/bounds';
import { polylineLength, type Polyline } from '../../geometry/polyline';
import { distance, type Vector2 } from '../../geometry/vector';

/** A rectangle, given by its centre and the direction of its width. With no height it is a straight line. */
export interface Box {
  x: number;
  y: number;
  cos: number;
  sin: number;
  halfWidth: number;
  halfHeight: number;
}

/** `text` is a dimension's text, and `line` its line. */
export type ShapeKind = 'bundle' | 'line' | 'node' | 'symbol' | 'text' | 'label' | 'leader';

export interface Shape extends Bounds {
  kind: ShapeKind;
  /** The element that is drawn, or the placed label. */
  owner: unknown;
  /** A point, a straight line, or a filled polygon. */
  points: readonly Vector2[];
  /** How far the paint reaches beyond the points. */
  radius: number;
}

export function newShape(kind: ShapeKind, owner: unknown, points: readonly Vector2[], radius = 0): Shape {
  const { left, top, right, bottom } = boundsOf(points);
  return { left, top, right, bottom, kind, owner, points, radius };
}

export function legShapes(kind: ShapeKind, owner: unknown, line: Polyline, radius: number): Shape[] {
  const legs: Shape[] = [];
  for (let i = 1; i < line.length; i++) legs.push(newShape(kind, owner, [line[i - 1]!, line[i]!], radius));
  return legs;
}

export function lineBox(a: Vector2, b: Vector2): Box {
  const length = distance(a, b);
  const cos = length ? (b[0] - a[0]) / length : 1;
  const sin = length ? (b[1] - a[1]) / length : 0;
  return { x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2, cos, sin, halfWidth: length / 2, halfHeight: 0 };
}

export function cornersOf({ x, y, cos, sin, halfWidth, halfHeight }: Box): Vector2[] {
  const corner = (u: number, v: number): Vector2 => [x + u * cos - v * sin, y + u * sin + v * cos];
  return [
    corner(-halfWidth, -halfHeight),
    corner(halfWidth, -halfHeight),
    corner(halfWidth, halfHeight),
    corner(-halfWidth, halfHeight),
  ];
}

/** How far the box reaches from its centre along a unit vector. */
export const reachOf = (box: Box, dx: number, dy: number): number =>
  box.halfWidth * Math.abs(dx * box.cos + dy * box.sin) + box.halfHeight * Math.abs(dy * box.cos - dx * box.sin);

export function isInside(box: Box, { left, top, right, bottom }: Bounds): boolean {
  const across = reachOf(box, 1, 0);
  const down = reachOf(box, 0, 1);
  return box.x - across >= left && box.x + across <= right && box.y - down >= top && box.y + down <= bottom;
}

/** The distance from a box to the shape's points, which is 0 where they touch or overlap. */
export function gapTo(box: Box, { points }: Shape): number {
  const { x, y, cos, sin, halfWidth, halfHeight } = box;
  const last = points[points.length - 1]!;
  // In the box's own frame, each edge runs from (u0, v0) to (u, v).
  let u0 = (last[0] - x) * cos + (last[1] - y) * sin;
  let v0 = (last[1] - y) * cos - (last[0] - x) * sin;
  let least = Infinity;
  let holdsCentre = false;
  for (let i = 0; i < points.length; i++) {
    const point = points[i]!;
    const u = (point[0] - x) * cos + (point[1] - y) * sin;
    const v = (point[1] - y) * cos - (point[0] - x) * sin;
    const pastU = Math.abs(u) - halfWidth;
    const pastV = Math.abs(v) - halfHeight;
    const toPoint = (pastU > 0 ? pastU * pastU : 0) + (pastV > 0 ? pastV * pastV : 0);
    if (toPoint < least) least = toPoint;
    const du = u - u0;
    const dv = v - v0;
    const offset = u0 * dv - v0 * du;
    const beyond = Math.abs(offset) - halfWidth * Math.abs(dv) - halfHeight * Math.abs(du);
    if (beyond > 0) {
      // The edge's line misses the box, so the edge can only be nearer than its ends where it passes a corner.
      const cornerU = offset * dv > 0 ? halfWidth : -halfWidth;
      const cornerV = offset * du > 0 ? -halfHeight : halfHeight;
      const foot = (cornerU - u0) * du + (cornerV - v0) * dv;
      const squared = du * du + dv * dv;
      if (foot > 0 && foot < squared) least = Math.min(least, (beyond * beyond) / squared);
    } else if (
      Math.min(u, u0) <= halfWidth &&
      Math.max(u, u0) >= -halfWidth &&
      Math.min(v, v0) <= halfHeight &&
      Math.max(v, v0) >= -halfHeight
    )
      return 0;
    if (v > 0 !== v0 > 0 && offset * dv > 0) holdsCentre = !holdsCentre;
    u0 = u;
    v0 = v;
  }
  return holdsCentre ? 0 : Math.sqrt(least);
}

export function gapToAny(box: Box, shapes: readonly Shape[]): number {
  let least = Infinity;
  for (const shape of shapes) least = Math.min(least, gapTo(box, shape));
  return least;
}

/** A part of a line, as fractions of its length. It is empty if `from` exceeds `to`. */
export interface Range {
  from: number;
  to: number;
}

export function clipLeg(a: Vector2, b: Vector2, { left, top, right, bottom }: Bounds): Range {
  const dx = b[0] - a[0] || 1e-9;
  const dy = b[1] - a[1] || 1e-9;
  return {
    from: Math.max(0, ((dx > 0 ? left : right) - a[0]) / dx, ((dy > 0 ? top : bottom) - a[1]) / dy),
    to: Math.min(1, ((dx > 0 ? right : left) - a[0]) / dx, ((dy > 0 ? bottom : top) - a[1]) / dy),
  };
}

/** The longest unbroken part of the line within the bounds. */
export function longestPartIn(line: Polyline, bounds: Bounds): Range | undefined {
  let longest: Range | undefined;
  let current: Range | undefined;
  let before = 0;
  for (let i = 1; i < line.length; i++) {
    const { from, to } = clipLeg(line[i - 1]!, line[i]!, bounds);
    const length = distance(line[i - 1]!, line[i]!);
    if (from <= to) {
      current = { from: current && from === 0 ? current.from : before + from * length, to: before + to * length };
      if (!longest || current.to - current.from > longest.to - longest.from) longest = current;
    }
    before += length;
  }
  const total = polylineLength(line) || 1;
  return longest && { from: longest.from / total, to: longest.to / total };
}

export const grown = ({ left, top, right, bottom }: Bounds, by: number): Bounds => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

export const overlap = (a: Bounds, b: Bounds): boolean =>
  a.right >= b.left && a.left <= b.right && a.bottom >= b.top && a.top <= b.bottom;
