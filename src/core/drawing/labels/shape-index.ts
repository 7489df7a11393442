// Finds the shapes near a box.
import RBush, { type BBox } from 'rbush';
import { gapTo, reachOf, type Box, type Shape } from './shapes';

type Entry = BBox & { shape: Shape };

function entryOf(shape: Shape): Entry {
  const { left, top, right, bottom, radius } = shape;
  return { minX: left - radius, minY: top - radius, maxX: right + radius, maxY: bottom + radius, shape };
}

export class ShapeIndex {
  private readonly tree = new RBush<Entry>(6);
  /** Shapes enter the tree at the next search, because loading many at once is faster. */
  private waiting: Entry[] = [];

  add(shape: Shape): void {
    this.waiting.push(entryOf(shape));
  }

  /**
   * A shape whose points are nearer to the box than `clearance` allows for it. No clearance may exceed the shape's
   * radius by more than `reach`.
   */
  tooNear(box: Box, reach: number, clearance: (shape: Shape) => number): Shape | undefined {
    if (this.waiting.length > 0) {
      this.tree.load(this.waiting);
      this.waiting = [];
    }
    const across = reachOf(box, 1, 0) + reach;
    const down = reachOf(box, 0, 1) + reach;
    const near = { minX: box.x - across, minY: box.y - down, maxX: box.x + across, maxY: box.y + down };
    for (const { shape } of this.tree.search(near)) {
      const needed = clearance(shape);
      if (needed > 0 && gapTo(box, shape) < needed) return shape;
    }
    return undefined;
  }
}
