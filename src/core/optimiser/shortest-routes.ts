// How far it is for one routing from where it starts to anywhere on the harness.
import TinyQueue from 'tinyqueue';
import { EPSILON, type Node } from '../harness/topology/topology';
import type { Lane, Lanes, Point } from './unsplit-segments';

export interface Wishes {
  /** Passed in full, in any order. One in which the wire starts or ends counts as passed. */
  through: readonly Lane[];
  /** What a millimetre counts when ways are compared; Infinity bars the lane. */
  weightOf(lane: Lane): number;
}

/** The last run of a way, along one lane. */
export interface Way {
  lane: Lane;
  fromMm: number;
  toMm: number;
  /** Of the whole way. */
  lengthMm: number;
  cost: number;
  /** One bit for each of `through`. */
  passed: number;
  previous?: Way;
}

const [MOST_THROUGH, MOST_VISITS] = [30, 100_000];

const isInside = ({ lane, mm }: Point): boolean => mm > EPSILON && mm < lane.lengthMm - EPSILON;

/** Dijkstra over nodes and the mandatory lanes passed. Where there are too many of those, nothing is reached. */
export class Reach {
  /** By the lanes passed, which are mostly none. */
  private readonly ways = new Map<number, Map<Node, Way>>();
  private readonly bits: Map<Lane, number>;
  private readonly starts: Way[];
  private readonly allPassed: number;
  private readonly least = new Map<Lane, number>();
  private touched: Lane[] | undefined;

  constructor(
    private readonly lanes: Lanes,
    from: readonly Point[],
    private readonly wishes: Wishes,
  ) {
    this.bits = new Map(wishes.through.map((lane, i) => [lane, 1 << i]));
    this.allPassed = 2 ** this.bits.size - 1;
    this.starts = (this.bits.size > MOST_THROUGH ? [] : from).map((point) => {
      const { lane, mm } = point;
      return { lane, fromMm: mm, toMm: mm, lengthMm: 0, cost: 0, passed: isInside(point) ? this.bitOf(lane) : 0 };
    });
    const queue = new TinyQueue<{ node: Node; way: Way }>([], (a, b) => a.way.cost - b.way.cost);
    for (const start of this.starts) {
      const { lane, toMm } = start;
      queue.push({ node: lane.start, way: this.run(start, lane, toMm, 0) });
      queue.push({ node: lane.end, way: this.run(start, lane, toMm, lane.lengthMm) });
    }
    for (let visits = 0, next = queue.pop(); next && next.way.cost < Infinity; next = queue.pop()) {
      const { node, way } = next;
      let known = this.ways.get(way.passed);
      if (!known) this.ways.set(way.passed, (known = new Map<Node, Way>()));
      if (known.has(node)) continue;
      known.set(node, way);
      if (this.bits.size > 0 && ++visits > MOST_VISITS) {
        this.ways.clear();
        break;
      }
      for (const lane of lanes.at(node)) {
        if (lane === way.lane && this.bits.size === 0 && way.fromMm !== way.toMm) continue;
        const entry = lane.start === node ? 0 : lane.lengthMm;
        const onward = this.run(way, lane, entry, lane.lengthMm - entry, this.bitOf(lane));
        queue.push({ node: lane.start === node ? lane.end : lane.start, way: onward });
      }
    }
  }

  private bitOf(lane: Lane): number {
    return this.allPassed === 0 ? 0 : (this.bits.get(lane) ?? 0);
  }

  private run(previous: Way, lane: Lane, fromMm: number, toMm: number, bit = 0): Way {
    const mm = Math.abs(toMm - fromMm);
    const cost = previous.cost + (mm && mm * this.wishes.weightOf(lane));
    return { lane, fromMm, toMm, lengthMm: previous.lengthMm + mm, cost, passed: previous.passed | bit, previous };
  }

  /** Visits the ways that are on the lane with nothing else left to pass, and where on it they are. */
  private eachEntry(lane: Lane, bit: number, visit: (way: Way, mm: number) => void): void {
    for (const start of this.starts)
      if (start.lane === lane && (start.passed | bit) === this.allPassed) visit(start, start.toMm);
    for (let turn = 0; turn < (bit ? 2 : 1); turn++) {
      const ways = this.ways.get(turn ? this.allPassed ^ bit : this.allPassed);
      const atStart = ways?.get(lane.start);
      const atEnd = ways?.get(lane.end);
      if (atStart) visit(atStart, 0);
      if (atEnd) visit(atEnd, lane.lengthMm);
    }
  }

  get size(): number {
    return [...this.ways.values()].reduce((total, { size }) => total + size, 1);
  }

  get reached(): Lane[] {
    if (this.touched) return this.touched;
    const lanes = new Set<Lane>();
    for (const ways of this.ways.values())
      for (const node of ways.keys()) for (const lane of this.lanes.at(node)) lanes.add(lane);
    return (this.touched = [...lanes]);
  }

  /** No point of the lane is nearer than this. */
  leastMm(lane: Lane): number {
    const known = this.least.get(lane);
    if (known !== undefined) return known;
    let least = Infinity;
    this.eachEntry(lane, this.bitOf(lane), (way) => (least = Math.min(least, way.lengthMm)));
    this.least.set(lane, least);
    return least;
  }

  /** To whichever of the goals is nearest. */
  wayTo(goals: readonly Point[]): Way | undefined {
    let best: Way | undefined;
    for (const goal of goals) {
      this.eachEntry(goal.lane, isInside(goal) ? this.bitOf(goal.lane) : 0, (entry, mm) => {
        const way = this.run(entry, goal.lane, mm, goal.mm);
        if (way.cost < (best?.cost ?? Infinity)) best = way;
      });
    }
    return best;
  }
}

/** From the start onwards, without those of no length. */
export function runsOf(last: Way): Way[] {
  const runs: Way[] = [];
  for (let way: Way | undefined = last; way; way = way.previous) if (way.fromMm !== way.toMm) runs.push(way);
  return runs.reverse();
}
