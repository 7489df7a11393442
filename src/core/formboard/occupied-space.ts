// What is already on the sheet, in a grid, so that looking for a free spot costs the same on any size of drawing.
import { boundsOf, type Bounds } from '../geometry/bounds';
import type { Polyline } from '../geometry/polyline';
import { cross, distance, mix, subtract, type Vector2 } from '../geometry/vector';
import { pairs, pushTo } from '../lists';
import { blocking, flatMapTask, type Task } from '../task';
import { grown, meet } from './sheet';

const CELL_MM = 40;

class Grid<T> {
  private readonly cells = new Map<number, T[]>();

  private visit({ left, top, right, bottom }: Bounds, stops: (key: number) => boolean): boolean {
    for (let x = Math.floor(left / CELL_MM); x <= right / CELL_MM; x++)
      for (let y = Math.floor(top / CELL_MM); y <= bottom / CELL_MM; y++) if (stops(x * 30_011 + y)) return true;
    return false;
  }

  add(box: Bounds, item: T): void {
    this.visit(box, (key) => (pushTo(this.cells, key, item), false));
  }

  some(box: Bounds, test: (item: T) => boolean): boolean {
    return this.visit(box, (key) => !!this.cells.get(key)?.some(test));
  }
}

function cuts(a: Vector2, b: Vector2, box: Bounds): boolean {
  const [dx, dy] = [b[0] - a[0] || 1e-12, b[1] - a[1] || 1e-12];
  const [x0, x1, y0, y1] = [
    (box.left - a[0]) / dx,
    (box.right - a[0]) / dx,
    (box.top - a[1]) / dy,
    (box.bottom - a[1]) / dy,
  ];
  return Math.max(0, Math.min(x0, x1), Math.min(y0, y1)) <= Math.min(1, Math.max(x0, x1), Math.max(y0, y1));
}

/** Lines that only touch do not cross. */
function crosses(a: Vector2, b: Vector2, c: Vector2, d: Vector2): boolean {
  const [u, v, w] = [subtract(b, a), subtract(d, c), subtract(c, a)];
  const divisor = cross(u, v);
  return (
    Math.abs(divisor) > 1e-6 && [cross(w, v) / divisor, cross(w, u) / divisor].every((t) => t > 1e-4 && t < 1 - 1e-4)
  );
}

/** Short pieces, because a long slanting leg has a large box. */
function boxesAlong(a: Vector2, b: Vector2): Bounds[] {
  const count = Math.ceil(distance(a, b) / CELL_MM) || 1;
  return Array.from({ length: count }, (_, i) => boundsOf([mix(a, b, i / count), mix(a, b, (i + 1) / count)]));
}

interface Leg {
  a: Vector2;
  b: Vector2;
  radius: number;
  line: Polyline;
}

export class Room {
  private readonly legs = new Grid<Leg>();
  private readonly symbols = new Grid<Bounds>();
  private readonly writing = new Grid<Bounds>();

  addLine(line: Polyline, radius = 0): void {
    for (const [a, b] of pairs(line)) {
      const leg = { a, b, radius, line };
      for (const box of boxesAlong(a, b)) this.legs.add(grown(box, radius), leg);
    }
  }

  addSymbol(box: Bounds): void {
    this.symbols.add(box, box);
  }

  addWriting(box: Bounds): void {
    this.writing.add(box, box);
  }

  isFree(box: Bounds): boolean {
    const meets = (other: Bounds): boolean => meet(box, other);
    return (
      !this.writing.some(box, meets) &&
      !this.symbols.some(box, meets) &&
      !this.legs.some(box, ({ a, b, radius }) => cuts(a, b, grown(box, radius)))
    );
  }

  cutsWriting(a: Vector2, b: Vector2): boolean {
    return boxesAlong(a, b).some((piece) => this.writing.some(piece, (box) => cuts(a, b, box)));
  }

  isInSymbol(point: Vector2): boolean {
    return this.symbols.some(boundsOf([point]), (box) => cuts(point, point, box));
  }

  /** Other than one that it starts in. */
  cutsSymbol(a: Vector2, b: Vector2): boolean {
    return boxesAlong(a, b).some((piece) => this.symbols.some(piece, (box) => cuts(a, b, box) && !cuts(a, a, box)));
  }

  linesCrossing(line: Polyline): Set<Polyline> {
    const found = new Set<Polyline>();
    for (const [a, b] of pairs(line))
      for (const box of boxesAlong(a, b))
        this.legs.some(box, (leg) => (crosses(a, b, leg.a, leg.b) && found.add(leg.line), false));
    return found;
  }
}

export function crossingSteps(lines: readonly Polyline[]): Task<[Polyline, Polyline][]> {
  const room = new Room();
  return flatMapTask<Polyline, [Polyline, Polyline]>(lines, (line) => {
    const others = [...room.linesCrossing(line)];
    room.addLine(line);
    return others.map((other): [Polyline, Polyline] => [other, line]);
  });
}

export const crossingsOf = blocking(crossingSteps);
