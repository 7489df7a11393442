import type { Vector2, Vector3 } from './vector';

/** A box with y downwards, as on a screen. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boundsOf(points: readonly (Vector2 | Vector3)[]): Bounds {
  const x = points[0]?.[0] ?? 0;
  const y = points[0]?.[1] ?? 0;
  const box = { left: x, top: y, right: x, bottom: y };
  for (let i = 1; i < points.length; i++) {
    const point = points[i]!;
    box.left = Math.min(box.left, point[0]);
    box.top = Math.min(box.top, point[1]);
    box.right = Math.max(box.right, point[0]);
    box.bottom = Math.max(box.bottom, point[1]);
  }
  return box;
}
