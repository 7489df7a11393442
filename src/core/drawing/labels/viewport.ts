import type { Vector2 } from '../../geometry/vector';
import type { Sizing } from '../scene-items';

export interface Viewport extends Sizing {
  /** Where the layout's origin is on the screen. */
  pan: Vector2;
  width: number;
  height: number;
}

export const toScreen = ({ zoom, pan }: Viewport, point: Vector2): Vector2 => [
  point[0] * zoom + pan[0],
  point[1] * zoom + pan[1],
];
