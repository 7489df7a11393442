import RBush, { type BBox } from 'rbush';
import { distance, type Vector2 } from '../../../core/geometry/vector';

/** Keeps small signs at least `gap` apart. The first to ask for a place gets it. */
export class Spacing {
  private readonly taken = new RBush<BBox>();

  constructor(private readonly gap: number) {}

  private isFree(point: Vector2): boolean {
    const [[x, y], { gap }] = [point, this];
    const near = this.taken.search({ minX: x - gap, minY: y - gap, maxX: x + gap, maxY: y + gap });
    return !near.some(({ minX, minY }) => distance([minX, minY], point) < gap);
  }

  /** Takes all of the points, or none. */
  take(...points: Vector2[]): boolean {
    if (!points.every((point) => this.isFree(point))) return false;
    for (const [x, y] of points) this.taken.insert({ minX: x, minY: y, maxX: x, maxY: y });
    return true;
  }
}
