// Finds a direction for every branch of a tree. A branch turns as a whole about its joint, to where it is least
// crowded: first by the branch that carries it, then by the whole drawing. Lengths never change.
import type { Vector2 } from '../../geometry/vector';
import type { Task } from '../../task';
import { CROSSING_COST, crowding, radiiOf, type StraightLine } from './crowding';
import { LOOP_SLACK, type SpanningTree } from './spanning-tree';

const TURN = 2 * Math.PI;
/** Directions are multiples of 7.5°. */
const DIRECTIONS = 48;
/** The budget for one branch, in pairs of lines times directions. Above it, fewer directions are tried. */
const EFFORT = 400_000;

/**
 * A tree with more vertices gets only one pass, which may leave crossings. More passes would take minutes for a
 * vehicle.
 */
export const LARGE_TREE = 600;

/** Picks up to twice `most` items: the longest, and others that are evenly spread. */
function sampleOf<T>(items: readonly T[], most: number, lengthOf: (item: T) => number): readonly T[] {
  if (items.length <= 2 * most) return items;
  const [stride, lengths] = [Math.ceil(items.length / most), Float64Array.from(items, lengthOf)];
  const long = lengths.slice().sort().at(-most)!;
  return items.filter((_, i) => i % stride === 0 || lengths[i]! > long);
}

const lengthOf = (line: StraightLine): number => Math.abs(line[2] - line[0]) + Math.abs(line[3] - line[1]);

export class TreeLayout {
  /** The direction of the line from each vertex's parent to the vertex. */
  readonly angle: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The vertices at which a branch starts. */
  private readonly branches: number[];

  constructor(
    private readonly tree: SpanningTree,
    private readonly clearance: number,
  ) {
    const count = tree.parent.length;
    [this.angle, this.x, this.y] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
    this.branches = [...tree.parent.keys()].filter((vertex) => vertex > 0 && !tree.straight[vertex]);
  }

  point(vertex: number): Vector2 {
    return [this.x[vertex]!, this.y[vertex]!];
  }

  line(vertex: number): StraightLine {
    const parent = this.tree.parent[vertex]!;
    return [this.x[parent]!, this.y[parent]!, this.x[vertex]!, this.y[vertex]!];
  }

  place(from = 1, to = this.angle.length): void {
    const { angle, x, y, tree } = this;
    for (let vertex = from; vertex < to; vertex++) {
      x[vertex] = x[tree.parent[vertex]!]! + tree.length[vertex]! * Math.cos(angle[vertex]!);
      y[vertex] = y[tree.parent[vertex]!]! + tree.length[vertex]! * Math.sin(angle[vertex]!);
    }
  }

  lines(from = 1, to = this.angle.length): StraightLine[] {
    return Array.from({ length: Math.max(to - from, 0) }, (_, i) => this.line(from + i));
  }

  hasCrossing(): boolean {
    const left = (line: StraightLine): number => Math.min(line[0], line[2]);
    const lines = this.lines().sort((a, b) => left(a) - left(b));
    return lines.some((a, i) => {
      for (let j = i + 1; j < lines.length && left(lines[j]!) <= Math.max(a[0], a[2]) + 1e-6; j++) {
        if (crowding(a, lines[j]!, this.clearance) >= CROSSING_COST) return true;
      }
      return false;
    });
  }

  /** The branches off the straight run that starts at `first`, in their order along it. */
  private branchesOff(first: number): { run: number[]; branches: number[] } {
    const { straight, end } = this.tree;
    const run = [first];
    while (straight[run.at(-1)! + 1]) run.push(run.at(-1)! + 1);
    const branches = run.flatMap((vertex) => {
      const own: number[] = [];
      for (let child = vertex + 1; child < end[vertex]!; child = end[child]!) if (!straight[child]) own.push(child);
      return own;
    });
    return { run, branches };
  }

  /** Arranges the tree from its tips inwards. Of the branches on one run, the largest is placed first. */
  *growTask(): Task {
    const { end } = this.tree;
    this.place();
    for (const first of [0, ...this.branches].reverse()) {
      const { run, branches } = this.branchesOff(first);
      const placed = run.filter((vertex) => vertex > 0).map((vertex) => this.line(vertex));
      if (first > 0) {
        // This extra line reserves space for the branch that will carry this one.
        const [x, y] = placed[0]!;
        placed.push([x, y, x - 50 * this.clearance, y]);
      }
      for (const branch of branches.sort((a, b) => end[b]! - b - (end[a]! - a))) {
        this.turn(branch, placed);
        for (const line of this.lines(branch, end[branch])) placed.push(line);
        yield;
      }
    }
  }

  /**
   * Chooses directions that cross for no lengths. Every branch points to one side of the trunk, and the angle falls
   * steadily in the order of a walk around the tree, so no two branches converge.
   */
  comb(): void {
    const order: number[] = [];
    const visit = (first: number): void => {
      const { branches } = this.branchesOff(first);
      const onSide = (side: number): number[] => branches.filter((_, i) => (first === 0 ? side === 0 : i % 2 === side));
      onSide(0).forEach(visit);
      if (first > 0) order.push(first);
      onSide(1).reverse().forEach(visit);
    };
    visit(0);
    this.angle.fill(0);
    order.forEach((first, i) => {
      for (const vertex of this.branchesOff(first).run)
        this.angle[vertex] = Math.PI * (1 - (i + 1) / (order.length + 1));
    });
    this.place();
  }

  /** Turns each branch once more. A branch never takes a worse direction, so this adds no crossing. */
  relax(obstacles: readonly StraightLine[] = [], mayTurn: (branch: number) => boolean = () => true): void {
    const lines = this.lines();
    for (const branch of this.branches.filter(mayTurn)) {
      const end = this.tree.end[branch]!;
      this.turn(branch, [...lines.slice(0, branch - 1), ...lines.slice(end - 1), ...obstacles]);
      for (let vertex = branch; vertex < end; vertex++) lines[vertex - 1] = this.line(vertex);
    }
  }

  /** Round angles cost less than odd ones, and leaning outwards costs less than doubling back. */
  private directionCost(branch: number, direction: number): number {
    const turn = direction - this.angle[this.tree.parent[branch]!]!;
    const isMultiple = (degrees: number): boolean => Math.abs(Math.sin((direction * 180) / degrees)) < 1e-6;
    const size = Math.sqrt(this.tree.end[branch]! - branch);
    return size * ((isMultiple(45) ? 0 : isMultiple(15) ? 0.03 : 0.06) + 0.15 * (Math.cos(turn) - 0.2) ** 2);
  }

  private turn(branch: number, others: readonly StraightLine[]): void {
    const { angle, clearance, tree } = this;
    const end = tree.end[branch]!;
    this.place(branch, end);
    const [x, y] = this.line(branch);
    // Turning keeps each line's distance from the joint, so only lines at a like distance can meet.
    const most = angle.length > LARGE_TREE ? 40 : Infinity;
    const own = sampleOf(
      Array.from({ length: end - branch }, (_, i) => branch + i),
      most,
      (vertex) => tree.length[vertex]!,
    );
    const ownRadii = own.map((vertex) => radiiOf(this.line(vertex), x, y));
    const reach = ownRadii.reduce((most, [, far]) => Math.max(most, far), 0) + clearance;
    const isNear = (line: StraightLine): boolean =>
      Math.min(line[0], line[2]) < x + reach &&
      Math.max(line[0], line[2]) > x - reach &&
      Math.min(line[1], line[3]) < y + reach &&
      Math.max(line[1], line[3]) > y - reach;
    const near = sampleOf(others.filter(isNear), 5 * most, lengthOf).map((line) => ({
      line,
      radii: radiiOf(line, x, y),
    }));
    const rivals = ownRadii.map(([low, high]) =>
      near.filter(({ radii }) => radii[0] < high + clearance && radii[1] > low - clearance).map(({ line }) => line),
    );
    const isOwn = (vertex: number): boolean => vertex >= branch && vertex < end;
    const loops = tree.loops.filter(({ a, b }) => isOwn(a) !== isOwn(b));

    const original = angle.slice(branch, end);
    const pose = (direction: number, mirror: number): void => {
      original.forEach((was, i) => (angle[branch + i] = direction + mirror * (was - original[0]!)));
      this.place(branch, end);
    };
    let best = { cost: Infinity, direction: original[0]!, mirror: 1 };
    const attempt = (direction: number, mirror: number): void => {
      pose(direction, mirror);
      let cost = this.directionCost(branch, direction);
      for (const { a, b, length } of loops) {
        const excess = Math.hypot(this.x[a]! - this.x[b]!, this.y[a]! - this.y[b]!) / length - 1;
        if (excess > 1e-9) cost += 100 + 1000 * Math.min(excess, 100);
        cost += 100 * Math.min(Math.max(excess + 1 - LOOP_SLACK, 0), 1);
      }
      for (let i = 0; i < rivals.length && cost < best.cost; i++) {
        const line = this.line(own[i]!);
        for (const rival of rivals[i]!) cost += crowding(line, rival, clearance);
      }
      if (cost < best.cost - 1e-6) best = { cost, direction, mirror };
    };

    attempt(best.direction, 1);
    const mirrors = original.some((was) => was !== original[0]) ? [1, -1] : [1];
    const work = rivals.reduce((total, list) => total + list.length, 0) * mirrors.length * DIRECTIONS;
    const strides = most < Infinity ? [2, 3, 6] : [1, 2, 3, 6];
    const stride = strides.find((each) => work / each <= EFFORT) ?? 12;
    for (const mirror of mirrors) for (let i = 0; i < DIRECTIONS; i += stride) attempt((i * TURN) / DIRECTIONS, mirror);
    pose(best.direction, best.mirror);
  }
}
