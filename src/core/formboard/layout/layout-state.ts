// Where a skeleton's sticks lie, and what that costs: crowding, bends, open loops, and overhang past the board.
import type { Bounds } from '../../geometry/bounds';
import type { Size } from '../sheet';
import { FULL_TURN, RADIANS, turnBetween, type BranchSkeleton } from './branch-skeleton';

/** The distance that branches should keep from each other, and the distance that they must keep. */
const [ROOMY_MM, TIGHT_MM] = [110, 32];
const CROSSING = 40;
const COS = Array.from({ length: FULL_TURN }, (_, i) => Math.cos(i * RADIANS));
const SIN = Array.from({ length: FULL_TURN }, (_, i) => Math.sin(i * RADIANS));

export class LayoutState {
  readonly heading: Int32Array;
  /**
   * How many pairs of sticks have been compared. This limits the search, because a clock would not be deterministic.
   */
  work = 0;
  private readonly x0: Float64Array;
  private readonly y0: Float64Array;
  private readonly x1: Float64Array;
  private readonly y1: Float64Array;

  constructor(readonly skeleton: BranchSkeleton) {
    const column = (): Float64Array => new Float64Array(skeleton.sticks.length);
    [this.x0, this.y0, this.x1, this.y1] = [column(), column(), column(), column()];
    this.heading = Int32Array.from(skeleton.sticks, (stick) => stick.heading);
    this.place(0, skeleton.sticks.length);
  }

  place(from: number, to: number): void {
    const { x0, y0, x1, y1, heading } = this;
    for (let i = from; i < to; i++) {
      const { parent, length } = this.skeleton.sticks[i]!;
      const own = (heading[i] = ((heading[i]! % FULL_TURN) + FULL_TURN) % FULL_TURN);
      x0[i] = parent < 0 ? 0 : x1[parent]!;
      y0[i] = parent < 0 ? 0 : y1[parent]!;
      x1[i] = x0[i]! + length * COS[own]!;
      y1[i] = y0[i]! + length * SIN[own]!;
    }
  }

  bounds(from = 0, to = this.heading.length): Bounds {
    const { x1, y1 } = this;
    let left = this.x0[from] ?? 0;
    let top = this.y0[from] ?? 0;
    let right = left;
    let bottom = top;
    for (let i = from; i < to; i++) {
      if (x1[i]! < left) left = x1[i]!;
      if (x1[i]! > right) right = x1[i]!;
      if (y1[i]! < top) top = y1[i]!;
      if (y1[i]! > bottom) bottom = y1[i]!;
    }
    return { left, top, right, bottom };
  }

  /**
   * How far the skeleton overhangs the board, in mm. Every joint outside adds a little, so that moving one of several
   * inside pays.
   */
  overhang({ width, height }: Size): number {
    const { left, top, right, bottom } = this.bounds();
    let total = Math.max(right - left - width, 0) + Math.max(bottom - top - height, 0);
    if (total === 0) return 0;
    for (let i = 0; i < this.heading.length; i++) {
      total += 0.1 * Math.max(Math.abs(this.x1[i]! - (left + right) / 2) - width / 2, 0);
      total += 0.1 * Math.max(Math.abs(this.y1[i]! - (top + bottom) / 2) - height / 2, 0);
    }
    return total;
  }

  /** The gaps of all open loops together, in mm. */
  gaps(): number {
    const { x1, y1 } = this;
    return this.skeleton.joins.reduce(
      (total, [a, b]) => total + Math.hypot(x1[a]! - (x1[b] ?? 0), y1[a]! - (y1[b] ?? 0)),
      0,
    );
  }

  /**
   * The cost of the headings. Runs should stay straight, branches should lean outwards, and both should follow the
   * sheet's axes.
   */
  headingCost(from: number, to: number): number {
    let total = 0;
    for (let i = from; i < to; i++) {
      const { parent, goesStraightOn } = this.skeleton.sticks[i]!;
      const own = this.heading[i]!;
      total += own % 12 === 0 ? 0 : own % 6 === 0 ? 0.04 : own % 2 === 0 ? 0.14 : 0.3;
      const turn = Math.abs(turnBetween(this.heading[parent] ?? 0, own));
      if (!goesStraightOn) total += 0.3 * (COS[turn]! - 0.2) ** 2;
      else if (turn > 0) total += 0.7 + turn / 20 + 2 * Math.max(turn - 12, 0);
    }
    return total;
  }

  private nearness(x: number, y: number, stick: number): number {
    const px = x - this.x0[stick]!;
    const py = y - this.y0[stick]!;
    const ux = COS[this.heading[stick]!]!;
    const uy = SIN[this.heading[stick]!]!;
    const t = Math.min(Math.max(px * ux + py * uy, 0), this.skeleton.sticks[stick]!.length);
    const squared = (px - t * ux) ** 2 + (py - t * uy) ** 2;
    if (squared >= ROOMY_MM * ROOMY_MM) return 0;
    const away = Math.sqrt(squared);
    return 0.6 * (1 - away / ROOMY_MM) ** 2 + (away < TIGHT_MM ? 6 * (1 - away / TIGHT_MM) ** 2 : 0);
  }

  private straddles(a: number, b: number): boolean {
    const ux = COS[this.heading[b]!]!;
    const uy = SIN[this.heading[b]!]!;
    const start = (this.x0[a]! - this.x0[b]!) * uy - (this.y0[a]! - this.y0[b]!) * ux;
    return start * ((this.x1[a]! - this.x0[b]!) * uy - (this.y1[a]! - this.y0[b]!) * ux) < -1e-6;
  }

  private pressure(a: number, b: number): number {
    const { x0, y0, x1, y1 } = this;
    const middle = this.nearness((x0[a]! + x1[a]!) / 2, (y0[a]! + y1[a]!) / 2, b);
    return middle + (this.skeleton.sticks[b]!.parent === a ? 0 : this.nearness(x1[a]!, y1[a]!, b));
  }

  private isNear(i: number, left: number, top: number, right: number, bottom: number): boolean {
    const { x0, y0, x1, y1 } = this;
    return (
      (x0[i]! > left - ROOMY_MM || x1[i]! > left - ROOMY_MM) &&
      (x0[i]! < right + ROOMY_MM || x1[i]! < right + ROOMY_MM) &&
      (y0[i]! > top - ROOMY_MM || y1[i]! > top - ROOMY_MM) &&
      (y0[i]! < bottom + ROOMY_MM || y1[i]! < bottom + ROOMY_MM)
    );
  }

  /** The crowding between the subtree of `stick` and the other sticks of a range. Counting stops above `limit`. */
  crowding(stick: number, from: number, to: number, limit: number): number {
    const { x0, y0, x1, y1 } = this;
    const { end } = this.skeleton.sticks[stick]!;
    const box = this.bounds(stick, end);
    let total = 0;
    this.work += to - from;
    for (let b = from; b < to && total < limit; b++) {
      if (b === stick) b = end - 1;
      else if (this.isNear(b, box.left, box.top, box.right, box.bottom)) {
        const left = Math.min(x0[b]!, x1[b]!);
        const right = Math.max(x0[b]!, x1[b]!);
        const top = Math.min(y0[b]!, y1[b]!);
        const bottom = Math.max(y0[b]!, y1[b]!);
        this.work += end - stick;
        for (let a = stick; a < end; a++) {
          if (!this.isNear(a, left, top, right, bottom)) continue;
          total += this.pressure(a, b) + this.pressure(b, a);
          if (this.straddles(a, b) && this.straddles(b, a)) total += CROSSING;
        }
      }
    }
    return total;
  }
}
