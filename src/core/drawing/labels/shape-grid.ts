// Finds the shapes near a box. It is filled anew for each frame, and an R-tree takes more than twice as long for that.
import type { Bounds } from '../../geometry/bounds';
import { clipLeg, gapTo, grown, reachOf, type Box, type Shape } from './shapes';

const CELL = 32;

export class ShapeGrid {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: (Shape[] | undefined)[];
  private searches = 0;

  /** What lies outside `area` is not found. */
  constructor(private readonly area: Bounds) {
    this.columns = Math.ceil((area.right - area.left) / CELL) || 0;
    this.rows = Math.ceil((area.bottom - area.top) / CELL) || 0;
    this.cells = new Array<Shape[] | undefined>(this.columns * this.rows);
  }

  private addWithin(shape: Shape, left: number, top: number, right: number, bottom: number): void {
    const { area, columns, cells } = this;
    const firstColumn = Math.max(Math.floor((left - shape.radius - area.left) / CELL), 0);
    const lastColumn = Math.min(Math.floor((right + shape.radius - area.left) / CELL), columns - 1);
    const lastRow = Math.min(Math.floor((bottom + shape.radius - area.top) / CELL), this.rows - 1);
    for (let row = Math.max(Math.floor((top - shape.radius - area.top) / CELL), 0); row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = cells[row * columns + column];
        if (!cell) cells[row * columns + column] = [shape];
        else if (cell[cell.length - 1] !== shape) cell.push(shape);
      }
  }

  add(shape: Shape): void {
    const { left, top, right, bottom, points } = shape;
    const breadth = Math.min(right - left, bottom - top);
    if (points.length !== 2 || breadth < 2 * CELL) return this.addWithin(shape, left, top, right, bottom);
    // A long slanted line goes in piece by piece, because its bounds hold many cells that it does not pass.
    const [a, b] = [points[0]!, points[1]!];
    const { from, to } = clipLeg(a, b, grown(this.area, shape.radius));
    const pieces = Math.min(Math.ceil((breadth * (to - from)) / CELL), this.columns + this.rows);
    const at = (axis: 0 | 1, piece: number): number =>
      a[axis] + (b[axis] - a[axis]) * (from + ((to - from) * piece) / pieces);
    for (let i = 0; i < pieces; i++) {
      const [x0, y0, x1, y1] = [at(0, i), at(1, i), at(0, i + 1), at(1, i + 1)];
      this.addWithin(shape, Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }
  }

  /**
   * A shape whose points are nearer to the box than `clearance` allows for it. No clearance may exceed the shape's
   * radius by more than `reach`.
   */
  tooNear(box: Box, reach: number, clearance: (shape: Shape) => number): Shape | undefined {
    const { area, columns, cells } = this;
    const search = ++this.searches;
    const across = reachOf(box, 1, 0);
    const down = reachOf(box, 0, 1);
    const left = box.x - across;
    const right = box.x + across;
    const top = box.y - down;
    const bottom = box.y + down;
    const firstColumn = Math.max(Math.floor((left - reach - area.left) / CELL), 0);
    const lastColumn = Math.min(Math.floor((right + reach - area.left) / CELL), columns - 1);
    const lastRow = Math.min(Math.floor((bottom + reach - area.top) / CELL), this.rows - 1);
    for (let row = Math.max(Math.floor((top - reach - area.top) / CELL), 0); row <= lastRow; row++)
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = cells[row * columns + column];
        if (!cell) continue;
        for (const shape of cell) {
          if (shape.search === search) continue;
          shape.search = search;
          const most = reach + shape.radius;
          if (shape.left - right >= most || left - shape.right >= most) continue;
          if (shape.top - bottom >= most || top - shape.bottom >= most) continue;
          const needed = clearance(shape);
          if (needed > 0 && gapTo(box, shape) < needed) return shape;
        }
      }
    return undefined;
  }
}
