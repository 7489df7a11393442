// What a label can stand for: a symbol, a node, a segment or a sleeve. Each says where its label may go, and what else
// the label could be taken for.
import type { Bounds } from '../../geometry/bounds';
import { along, polylineLength, type Polyline } from '../../geometry/polyline';
import { add, clamp, mix, scale, type Vector2 } from '../../geometry/vector';
import type { Vec } from '../../model/vec';
import type { PartSymbol } from '../scene-items';
import type { ShapeIndex } from './shape-index';
import {
  clipLeg,
  gapTo,
  gapToAny,
  grown,
  longestPartIn,
  overlap,
  reachOf,
  type Box,
  type Range,
  type Shape,
} from './shapes';
import type { TextSize } from './texts';

/** Where a leader may end. */
export interface Target {
  point: Vector2;
  /** The direction in which a label is best placed. */
  direction: Vector2;
  /** How far the subject is painted from the point, along a unit vector. */
  reach(dx: number, dy: number): number;
  /** The leader stops at the subject's edge, and not on the point. */
  endsAtEdge?: boolean;
  /** The label is pushed along `direction` until all of it is past this point. */
  past?: Vector2;
}

/** Without `view`, places and targets do not depend on what is in view. With it, they are on the part in view. */
export interface Subject {
  element: Vec<unknown>;
  shapes: Shape[];
  isIn(view: Bounds): boolean;
  /** The first of the places right beside it that `fits`. */
  findPlace(size: TextSize, view: Bounds | undefined, fits: (box: Box) => boolean): Box | undefined;
  targets(view: Bounds | undefined): Target[];
  /** Whether a label there, without a leader, can only be read as this subject's. */
  owns(box: Box, index: ShapeIndex): boolean;
  /** Whether a label may stand there at all, even with a leader. */
  allows?(box: Box): boolean;
}

/** From a subject's edge to its label. */
const GAP = 3;
/** How much nearer a label must be to its own subject than to any other, for the eye to tell. */
const MARGIN = 2;

/** The cosine and sine of each angle in degrees. */
export const turnsOf = (degrees: number[]): Vector2[] =>
  degrees.map((each) => [Math.cos((each * Math.PI) / 180), Math.sin((each * Math.PI) / 180)]);

const PAST_TIP = turnsOf([0, 40, -40, 90, -90, 65, -65, 120, -120]);
const BESIDE_BUNDLE = turnsOf([-90, 90, -50, 50, -130, 130]);
const ROUND_NODE = turnsOf([45, -45, 135, -135, 90, -90, 0, 180]);
const OWN_SIDE = turnsOf([60, -60, 35, -35, 90, -90]);

/** The first level box that `fits`, of those that stand `gap` off the target in each of the directions. */
export function findAround(
  target: Target,
  turns: readonly Vector2[],
  gap: number,
  { width, height }: TextSize,
  fits: (box: Box) => boolean,
): Box | undefined {
  const { point, direction, past } = target;
  for (const turn of turns) {
    const dx = direction[0] * turn[0] - direction[1] * turn[1];
    const dy = direction[1] * turn[0] + direction[0] * turn[1];
    const away = target.reach(dx, dy) + gap;
    const x = point[0] + dx * away + (clamp(dx * 2, -1, 1) * width) / 2;
    const y = point[1] + dy * away + (clamp(dy * 2, -1, 1) * height) / 2;
    const box = { x, y, cos: 1, sin: 0, halfWidth: width / 2, halfHeight: height / 2 };
    if (past) {
      const push = Math.max(1 - leadOf(box, past, direction), 0);
      box.x += push * direction[0];
      box.y += push * direction[1];
    }
    if (fits(box)) return box;
  }
  return undefined;
}

/** How far all of the box is past the point, along a unit vector. */
const leadOf = (box: Box, point: Vector2, [dx, dy]: Vector2): number =>
  (box.x - point[0]) * dx + (box.y - point[1]) * dy - reachOf(box, dx, dy);

function reachOfShapes(shapes: readonly Shape[], from: Vector2, dx: number, dy: number): number {
  let farthest = 0;
  for (const { points } of shapes)
    for (const point of points) farthest = Math.max(farthest, (point[0] - from[0]) * dx + (point[1] - from[1]) * dy);
  return farthest;
}

export class SymbolSubject implements Subject {
  readonly element: Vec<unknown>;

  constructor(
    readonly symbol: PartSymbol,
    readonly centre: Vector2,
    readonly shapes: Shape[],
  ) {
    this.element = symbol.element;
  }

  isIn(view: Bounds): boolean {
    return this.shapes.some((shape) => overlap(shape, view));
  }

  /** Half the length and half the breadth of an oriented splice. */
  get halves(): Vector2 {
    const [dx, dy] = this.symbol.direction;
    return [reachOfShapes(this.shapes, this.centre, dx, dy), reachOfShapes(this.shapes, this.centre, -dy, dx)];
  }

  /** A target on the axis of an oriented splice, which may be longer than the view. */
  onAxis(point: Vector2, direction: Vector2): Target {
    const [length, breadth] = this.halves;
    const { centre } = this;
    const offset = (point[0] - centre[0]) * direction[0] + (point[1] - centre[1]) * direction[1];
    const reach = (dx: number, dy: number): number => {
      const forwards = dx * direction[0] + dy * direction[1];
      const toEnd = (length - Math.sign(forwards) * offset) / (Math.abs(forwards) || 1e-9);
      return Math.min(toEnd, breadth / (Math.abs(dy * direction[0] - dx * direction[1]) || 1e-9));
    };
    return { point, direction, reach };
  }

  targets(view: Bounds | undefined): Target[] {
    const { symbol, centre, shapes } = this;
    const { direction } = symbol;
    if (symbol.image) {
      const reach = (dx: number, dy: number): number =>
        (shapes[0]!.right - centre[0]) / Math.max(Math.abs(dx), Math.abs(dy));
      return [{ point: centre, direction, reach, endsAtEdge: true }];
    }
    if (symbol.kind !== 'orientedSplice')
      return [{ point: centre, direction, reach: (dx, dy) => reachOfShapes(shapes, centre, dx, dy) }];
    const [length] = this.halves;
    const end = (sign: number): Vector2 => [
      centre[0] + sign * length * direction[0],
      centre[1] + sign * length * direction[1],
    ];
    const { from, to } = view ? clipLeg(end(-1), end(1), view) : { from: 0, to: 1 };
    const isCentreHidden = from < to && (from > 0.5 || to < 0.5);
    return [this.onAxis(isCentreHidden ? mix(end(-1), end(1), (from + to) / 2) : centre, direction)];
  }

  findPlace(size: TextSize, view: Bounds | undefined, fits: (box: Box) => boolean): Box | undefined {
    const turns = this.symbol.rank !== undefined || this.symbol.kind === 'endSplice' ? PAST_TIP : BESIDE_BUNDLE;
    const target = this.targets(view)[0]!;
    // Beside a slanted splice, a level label needs more distance to clear the body.
    const isOriented = this.symbol.kind === 'orientedSplice';
    return (
      findAround(target, turns, GAP, size, fits) ??
      (isOriented ? findAround(target, turns, GAP + 5, size, fits) : undefined)
    );
  }

  owns(box: Box, index: ShapeIndex): boolean {
    const needed = gapToAny(box, this.shapes) + MARGIN;
    return !index.tooNear(box, needed, ({ kind, owner }) => (kind === 'symbol' && owner !== this.element ? needed : 0));
  }
}

/** An oriented splice on a node. `side` points from the splice's centre to the node's end of it. */
export interface SideOfSplice {
  splice: SymbolSubject;
  side: Vector2;
}

export class NodeSubject implements Subject {
  constructor(
    readonly element: Vec<unknown>,
    readonly shapes: [Shape],
    /** The symbols that sit on the node. */
    private readonly symbols: readonly SymbolSubject[],
    private readonly sides: readonly SideOfSplice[],
  ) {}

  isIn(view: Bounds): boolean {
    return overlap(this.shapes[0], view);
  }

  targets(): Target[] {
    const [{ points, radius }] = this.shapes;
    const point = points[0]!;
    if (this.sides.length !== 1) return [{ point, direction: [1, 0], reach: () => radius + 4 }];
    // A short splice is drawn longer than it is, and both of its nodes then lie near its centre.
    const { splice, side } = this.sides[0]!;
    const away = splice.halves[0] - 4;
    return [{ ...splice.onAxis(add(splice.centre, scale(side, away)), side), past: splice.centre }];
  }

  findPlace(size: TextSize, _view: Bounds | undefined, fits: (box: Box) => boolean): Box | undefined {
    const target = this.targets()[0]!;
    const turns = this.sides.length === 1 ? OWN_SIDE : ROUND_NODE;
    return findAround(target, turns, GAP, size, fits) ?? findAround(target, turns, GAP + 6, size, fits);
  }

  allows(box: Box): boolean {
    return this.sides.every(({ splice, side }) => leadOf(box, splice.centre, side) >= 0);
  }

  owns(box: Box, index: ShapeIndex): boolean {
    const own = gapTo(box, this.shapes[0]);
    // The two nodes of a splice may be less than the margin apart. The side tells them apart.
    const margin = this.sides.length > 0 ? 0.01 : MARGIN;
    return !index.tooNear(box, own + margin, ({ kind, owner }) => {
      if (kind === 'node') return owner === this.element ? 0 : own + margin;
      return kind === 'symbol' && !this.symbols.some(({ element }) => element === owner) ? own : 0;
    });
  }
}

const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8];

/** A segment, or the part of a protection on one segment. Its label runs along it. */
export class LineSubject implements Subject {
  constructor(
    readonly element: Vec<unknown>,
    private readonly segment: Vec<unknown>,
    readonly line: Polyline,
    /** Their radius takes in all sleeves on the segment. */
    readonly shapes: Shape[],
    /** The parts that sit on the line. A label beside one of them cannot be misread. */
    private readonly ownParts: readonly unknown[],
    /** For a protection: half of its own width, and the other protections on the segment. */
    private readonly sleeve?: { radius: number; others: Shape[] },
  ) {}

  isIn(view: Bounds): boolean {
    return this.shapes.some(({ points }) => {
      const { from, to } = clipLeg(points[0]!, points[1]!, view);
      return from <= to;
    });
  }

  /** A line that shows only at the very edge of the view has no part within the room for labels. */
  private partIn(view: Bounds | undefined): Range {
    const part = view && (longestPartIn(this.line, view) ?? longestPartIn(this.line, grown(view, 30)));
    return part ?? { from: 0, to: 1 };
  }

  targets(view: Bounds | undefined): Target[] {
    const { from, to } = this.partIn(view);
    const { radius } = this.sleeve ?? this.shapes[0]!;
    return SHARES.slice(0, 3).map((share) => {
      const { point, direction } = along(this.line, from + (to - from) * share);
      const [dx, dy] = direction[0] || direction[1] ? direction : [1, 0];
      const reach = (x: number, y: number): number => radius / Math.max(Math.abs(x * dy - y * dx), 0.5);
      return { point, direction: dx < 0 ? [-dy, dx] : [dy, -dx], reach, endsAtEdge: !!this.sleeve };
    });
  }

  findPlace({ width, height }: TextSize, view: Bounds | undefined, fits: (box: Box) => boolean): Box | undefined {
    const { from, to } = this.partIn(view);
    const length = polylineLength(this.line) * (to - from);
    const { radius } = this.shapes[0]!;
    // Thin lines mean an overview, where room is short.
    const away = radius + height / 2 + clamp(2.5 * radius, 2, 4);
    // Clips reach out from the line, and the label may have to clear them.
    const sides = this.ownParts.length > 0 && !this.sleeve ? [away, -away, away + 4, -away - 4] : [away, -away];
    for (const share of SHARES) {
      // The label must not reach past either end, and the later shares are no farther from the ends.
      if (!(length * Math.min(share, 1 - share) >= width / 2 + 1)) break;
      const { point, direction } = along(this.line, from + (to - from) * share);
      const [cos, sin] = readable(direction);
      for (const side of sides) {
        const x = point[0] + sin * side;
        const box = { x, y: point[1] - cos * side, cos, sin, halfWidth: width / 2, halfHeight: height / 2 };
        if (fits(box)) return box;
      }
    }
    return undefined;
  }

  owns(box: Box, index: ShapeIndex): boolean {
    const own = gapToAny(box, this.shapes);
    if (this.sleeve && gapToAny(box, this.sleeve.others) < own + 0.1) return false;
    const toEdge = own - this.shapes[0]!.radius;
    const isOther = ({ kind, owner }: Shape): boolean => kind === 'bundle' && owner !== this.segment;
    const clearance = (shape: Shape): number => {
      if (shape.kind === 'symbol') return this.ownParts.includes(shape.owner) ? 0 : toEdge + 0.1;
      return isOther(shape) ? own + 0.1 : 0;
    };
    if (index.tooNear(box, own + 0.1, clearance)) return false;
    // The next segment in line is hardly farther than its own, so the margin holds only on the label's far side.
    const shifted = (by: number): Box => ({ ...box, x: box.x - box.sin * by, y: box.y + box.cos * by });
    const outwards = gapToAny(shifted(MARGIN), this.shapes) > own ? MARGIN : -MARGIN;
    return !index.tooNear(shifted(outwards), own, (shape) =>
      isOther(shape) ? Math.max(own, shape.radius + toEdge) : 0,
    );
  }
}

/** Text reads from the left or from below. */
export function readable(direction: Vector2): Vector2 {
  const isBackwards = direction[0] < -1e-6 || (direction[0] < 1e-6 && direction[1] > 0);
  return isBackwards ? [-direction[0], -direction[1]] : direction;
}
