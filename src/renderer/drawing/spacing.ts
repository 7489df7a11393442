import { distance, type Vector2 } from '../../core/geometry/vector';

/** Keeps marks a least distance apart: the first at a place gets it. */
export class Spacing {
  private readonly cells = new Map<number, Vector2[]>();

  constructor(private readonly gap: number) {}

  private cellOf([x, y]: Vector2, right = 0, down = 0): number {
    return (Math.floor(x / this.gap) + right) * 2 ** 26 + Math.floor(y / this.gap) + down;
  }

  private isFree(point: Vector2): boolean {
    for (const right of [0, -1, 1])
      for (const down of [0, -1, 1])
        if (this.cells.get(this.cellOf(point, right, down))?.some((each) => distance(each, point) < this.gap))
          return false;
    return true;
  }

  /** Takes all of the points, or none. */
  take(...points: Vector2[]): boolean {
    if (!points.every((point) => this.isFree(point))) return false;
    for (const point of points) {
      const cell = this.cellOf(point);
      this.cells.set(cell, [...(this.cells.get(cell) ?? []), point]);
    }
    return true;
  }
}
