// Which parts of the screen are taken, as a bitmap of small cells. Labels and bundles are slanted rectangles, and
// testing those in an R-tree takes more than twice as long.
import type { Polyline } from '../geometry/polyline';
import { distance, mix, type Vector2 } from '../geometry/vector';

const CELL = 3;

export class OccupiedPixels {
  private readonly columns: number;
  private readonly cells: Uint8Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.ceil(width / CELL);
    this.cells = new Uint8Array(this.columns * Math.ceil(height / CELL));
  }

  /**
   * Visits the cells under a rotated rectangle. Either takes them, or returns false at one that is taken or off the
   * screen.
   */
  private cover(centre: Vector2, angle: number, length: number, breadth: number, isTaking: boolean): boolean {
    const { cells, columns, width, height } = this;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const steps = Math.ceil(length / CELL) || 1;
    const rows = Math.ceil(breadth / CELL) || 1;
    for (let i = 0; i <= steps; i++) {
      const u = (i / steps - 0.5) * length;
      const x = centre[0] + u * cos;
      const y = centre[1] + u * sin;
      for (let j = 0; j <= rows; j++) {
        const v = (j / rows - 0.5) * breadth;
        const px = x - v * sin;
        const py = y + v * cos;
        const isOn = px >= 0 && py >= 0 && px < width && py < height;
        const cell = ((py / CELL) | 0) * columns + ((px / CELL) | 0);
        if (isTaking && isOn) cells[cell] = 1;
        if (!isTaking && (!isOn || cells[cell] !== 0)) return false;
      }
    }
    return true;
  }

  isFree(centre: Vector2, angle: number, length: number, breadth: number): boolean {
    return this.cover(centre, angle, length, breadth, false);
  }

  take(centre: Vector2, angle: number, length: number, breadth: number): void {
    this.cover(centre, angle, length, breadth, true);
  }

  takeLine(line: Polyline, breadth: number): void {
    for (let i = 1; i < line.length; i++) {
      const a = line[i - 1]!;
      const b = line[i]!;
      const { from, to } = this.visiblePart(a, b);
      const angle = Math.atan2(b[1] - a[1], b[0] - a[0]);
      if (from < to) this.take(mix(a, b, (from + to) / 2), angle, distance(a, b) * (to - from), breadth);
    }
  }

  /**
   * The part of the line that is on the screen, as fractions from `a` to `b`. If there is none, `from` exceeds `to`.
   */
  visiblePart(a: Vector2, b: Vector2): { from: number; to: number } {
    const part = { from: 0, to: 1 };
    for (const axis of [0, 1] as const) {
      const run = b[axis] - a[axis] || 1e-9;
      const enter = -a[axis] / run;
      const leave = ((axis ? this.height : this.width) - a[axis]) / run;
      part.from = Math.max(part.from, Math.min(enter, leave));
      part.to = Math.min(part.to, Math.max(enter, leave));
    }
    return part;
  }
}
