import type { Vector } from './vector';

/** With y downwards, as on a screen. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function boundsOf(points: readonly Vector[]): Bounds {
  const [x = 0, y = 0] = points[0] ?? [];
  return points.reduce<Bounds>(
    (box, point) => ({
      left: Math.min(box.left, point[0]!),
      top: Math.min(box.top, point[1]!),
      right: Math.max(box.right, point[0]!),
      bottom: Math.max(box.bottom, point[1]!),
    }),
    { left: x, top: y, right: x, bottom: y },
  );
}
