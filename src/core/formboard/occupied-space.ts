// What is already drawn on the sheet, in R-trees, so that the search for a free place stays fast on a large drawing.
import RBush, { type BBox } from 'rbush';
import { boundsOf, type Bounds } from '../geometry/bounds';
import type { Polyline } from '../geometry/polyline';
import { cross, distance, mix, subtract, type Vector2 } from '../geometry/vector';
import { pairs } from '../lists';
import { blocking, flatMapTask, type Task } from '../task';
import { grown, boxesOverlap } from './sheet';

const MAX_BOX_MM = 40;
/** Boxes are indexed this much larger, so that rounding cannot hide one that only touches. */
const PADDING_MM = 1e-6;

const toBBox = ({ left, top, right, bottom }: Bounds): BBox => ({ minX: left, minY: top, maxX: right, maxY: bottom });

/** Whether the straight line from `a` to `b` touches the box. */
function cuts(a: Vector2, b: Vector2, box: Bounds): boolean {
  const [dx, dy] = [b[0] - a[0] || 1e-12, b[1] - a[1] || 1e-12];
  const [x0, x1] = [(box.left - a[0]) / dx, (box.right - a[0]) / dx];
  const [y0, y1] = [(box.top - a[1]) / dy, (box.bottom - a[1]) / dy];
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

/** Covers a straight line with small boxes, because the one box around a long diagonal is mostly empty. */
function boxesAlong(a: Vector2, b: Vector2): Bounds[] {
  const count = Math.ceil(distance(a, b) / MAX_BOX_MM) || 1;
  return Array.from({ length: count }, (_, i) => boundsOf([mix(a, b, i / count), mix(a, b, (i + 1) / count)]));
}

type Entry<T> = BBox & { item: T };

function entryOf<T>(box: Bounds, item: T): Entry<T> {
  const { left, top, right, bottom } = grown(box, PADDING_MM);
  return { minX: left, minY: top, maxX: right, maxY: bottom, item };
}

/** One straight part of a drawn line. */
interface Leg {
  a: Vector2;
  b: Vector2;
  radius: number;
  line: Polyline;
}

export class OccupiedSpace {
  private readonly legs = new RBush<Entry<Leg>>();
  private readonly symbols = new RBush<Entry<Bounds>>();
  private readonly texts = new RBush<Entry<Bounds>>();
  /** A search tries neighbouring places in turn, so the box that blocked the last one often blocks the next. */
  private lastObstacle: Bounds | undefined;

  addLine(line: Polyline, radius = 0): void {
    for (const [a, b] of pairs(line)) {
      const leg = { a, b, radius, line };
      for (const box of boxesAlong(a, b)) this.legs.insert(entryOf(grown(box, radius), leg));
    }
  }

  addSymbol(box: Bounds): void {
    this.symbols.insert(entryOf(box, box));
  }

  addText(box: Bounds): void {
    this.texts.insert(entryOf(box, box));
  }

  isFree(box: Bounds): boolean {
    if (this.lastObstacle && boxesOverlap(box, this.lastObstacle)) return false;
    const area = toBBox(box);
    const meets = ({ item }: Entry<Bounds>): boolean => boxesOverlap(box, item);
    this.lastObstacle = (this.texts.search(area).find(meets) ?? this.symbols.search(area).find(meets))?.item;
    return (
      !this.lastObstacle && !this.legs.search(area).some(({ item }) => cuts(item.a, item.b, grown(box, item.radius)))
    );
  }

  cutsText(a: Vector2, b: Vector2): boolean {
    return this.texts.search(toBBox(boundsOf([a, b]))).some(({ item }) => cuts(a, b, item));
  }

  isInSymbol(point: Vector2): boolean {
    return this.symbols.search(toBBox(boundsOf([point]))).some(({ item }) => cuts(point, point, item));
  }

  /** A symbol in which the line starts does not count. */
  cutsSymbol(a: Vector2, b: Vector2): boolean {
    return this.symbols.search(toBBox(boundsOf([a, b]))).some(({ item }) => cuts(a, b, item) && !cuts(a, a, item));
  }

  /** Every line whose width comes within `radius` of this one, and some that only come close to that. */
  linesNear(line: Polyline, radius: number): Set<Polyline> {
    const found = new Set<Polyline>();
    for (const [a, b] of pairs(line))
      for (const box of boxesAlong(a, b))
        for (const { item } of this.legs.search(toBBox(grown(box, radius)))) found.add(item.line);
    return found;
  }

  linesCrossing(line: Polyline): Set<Polyline> {
    const found = new Set<Polyline>();
    for (const [a, b] of pairs(line))
      for (const box of boxesAlong(a, b))
        for (const { item } of this.legs.search(toBBox(box))) if (crosses(a, b, item.a, item.b)) found.add(item.line);
    return found;
  }
}

export function crossingsTask(lines: readonly Polyline[]): Task<[Polyline, Polyline][]> {
  const occupied = new OccupiedSpace();
  return flatMapTask<Polyline, [Polyline, Polyline]>(lines, (line) => {
    const others = [...occupied.linesCrossing(line)];
    occupied.addLine(line);
    return others.map((other): [Polyline, Polyline] => [other, line]);
  });
}
export const crossingsOf = blocking(crossingsTask);
