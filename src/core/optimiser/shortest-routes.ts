// The shortest routes from one wire end to anywhere on the harness. One search prices every position of a splice.
import { EPSILON, type Node } from '../harness/topology/topology';
import { findShortestPaths, type SearchPath } from '../shortest-paths';
import type { OffsetRange } from './offset-ranges';
import type { SegmentPoint, UnsplitSegment, UnsplitTopology } from './unsplit-segments';

export interface RouteConstraints {
  /** The route passes these segments in full, in any order. A segment in which it starts or ends counts as passed. */
  through: readonly UnsplitSegment[];
  /** What a millimetre of the segment costs when routes are compared. Infinity bars the segment. */
  weightOf(segment: UnsplitSegment): number;
}

/** A route, given as its last stretch and the route before that. */
export interface ProposedRoute extends SearchPath {
  /** The node at which the route ends. It is set only on the routes that the search goes on from. */
  node: Node | undefined;
  /** One bit for each segment of `through`. */
  passed: number;
  segment: UnsplitSegment;
  fromMm: number;
  toMm: number;
  /** The length of the whole route. */
  lengthMm: number;
  previous: ProposedRoute | undefined;
}

/** `passed` has to fit a 32-bit integer. */
const MAX_THROUGH = 30;
const MAX_PATHS = 100_000;

const isInside = ({ segment, mm }: SegmentPoint): boolean => mm > EPSILON && mm < segment.lengthMm - EPSILON;

/** Where there are too many segments to pass, nothing is reached. */
export class ShortestRoutes {
  /** By the segments passed, which are mostly none, and then by node. */
  private readonly routes: Map<number, Map<Node | undefined, ProposedRoute>>;
  private readonly bits: Map<UnsplitSegment, number>;
  private readonly starts: ProposedRoute[];
  private readonly allPassed: number;
  private readonly leastBySegment = new Map<UnsplitSegment, number>();
  private reached: UnsplitSegment[] | undefined;

  constructor(
    private readonly topology: UnsplitTopology,
    from: readonly SegmentPoint[],
    private readonly constraints: RouteConstraints,
  ) {
    this.bits = new Map(constraints.through.map((segment, i) => [segment, 1 << i]));
    this.allPassed = 2 ** this.bits.size - 1;
    this.starts = (this.bits.size > MAX_THROUGH ? [] : from).map((point): ProposedRoute => {
      const { segment, mm } = point;
      const passed = isInside(point) ? this.bitOf(segment) : 0;
      return { node: undefined, cost: 0, passed, segment, fromMm: mm, toMm: mm, lengthMm: 0, previous: undefined };
    });
    const { paths, gaveUp } = findShortestPaths<ProposedRoute>({
      starts: this.starts.flatMap((start) => {
        const { segment, toMm } = start;
        return [
          this.extended(start, segment, toMm, 0, segment.start),
          this.extended(start, segment, toMm, segment.lengthMm, segment.end),
        ];
      }),
      extend: (route, add) => this.addContinuations(route, add),
      // All routes that are left then enter a barred segment.
      stopsAt: ({ cost }) => !(cost < Infinity),
      maxPaths: this.bits.size > 0 ? MAX_PATHS : Infinity,
    });
    if (gaveUp) paths.clear();
    this.routes = paths;
  }

  private addContinuations(route: ProposedRoute, add: (longer: ProposedRoute) => void): void {
    const node = route.node!;
    for (const segment of this.topology.segmentsAt(node)) {
      // Turning back pays only where a segment has to be passed.
      if (segment === route.segment && this.bits.size === 0 && route.fromMm !== route.toMm) continue;
      const isForward = segment.start === node;
      const entryMm = isForward ? 0 : segment.lengthMm;
      const exit = isForward ? segment.end : segment.start;
      add(this.extended(route, segment, entryMm, segment.lengthMm - entryMm, exit, this.bitOf(segment)));
    }
  }

  private bitOf(segment: UnsplitSegment): number {
    return this.allPassed === 0 ? 0 : (this.bits.get(segment) ?? 0);
  }

  private extended(
    previous: ProposedRoute,
    segment: UnsplitSegment,
    fromMm: number,
    toMm: number,
    node?: Node,
    bit = 0,
  ): ProposedRoute {
    const mm = Math.abs(toMm - fromMm);
    // A stretch of no length is free even in a barred segment.
    const cost = previous.cost + (mm && mm * this.constraints.weightOf(segment));
    return {
      node,
      cost,
      passed: previous.passed | bit,
      segment,
      fromMm,
      toMm,
      lengthMm: previous.lengthMm + mm,
      previous,
    };
  }

  /** Visits each route that has reached the segment with nothing but `bit` left to pass, and its offset there. */
  private forEachArrival(
    segment: UnsplitSegment,
    bit: number,
    visit: (route: ProposedRoute, mm: number) => void,
  ): void {
    for (const start of this.starts)
      if (start.segment === segment && (start.passed | bit) === this.allPassed) visit(start, start.toMm);
    for (let turn = 0; turn < (bit ? 2 : 1); turn++) {
      const routes = this.routes.get(turn ? this.allPassed ^ bit : this.allPassed);
      const atStart = routes?.get(segment.start);
      const atEnd = routes?.get(segment.end);
      if (atStart) visit(atStart, 0);
      if (atEnd) visit(atEnd, segment.lengthMm);
    }
  }

  /** How many routes this holds, as a measure of its memory. */
  get size(): number {
    return [...this.routes.values()].reduce((total, { size }) => total + size, 1);
  }

  get reachedSegments(): UnsplitSegment[] {
    if (this.reached) return this.reached;
    const segments = new Set<UnsplitSegment>();
    for (const routes of this.routes.values())
      for (const node of routes.keys()) for (const segment of this.topology.segmentsAt(node!)) segments.add(segment);
    return (this.reached = [...segments]);
  }

  /** No point of the segment is nearer than this. */
  leastMm(segment: UnsplitSegment): number {
    const cached = this.leastBySegment.get(segment);
    if (cached !== undefined) return cached;
    let least = Infinity;
    this.forEachArrival(segment, this.bitOf(segment), (route) => (least = Math.min(least, route.lengthMm)));
    this.leastBySegment.set(segment, least);
    return least;
  }

  /** The offsets of the segment that some route reaches within that length. They may continue past its ends. */
  rangesWithin(segment: UnsplitSegment, lengthMm: number): OffsetRange[] {
    const ranges: OffsetRange[] = [];
    if (this.leastMm(segment) < lengthMm)
      this.forEachArrival(segment, this.bitOf(segment), (route, mm) => {
        const leftMm = lengthMm - route.lengthMm;
        if (leftMm > 0) ranges.push([mm - leftMm, mm + leftMm]);
      });
    return ranges;
  }

  /** The route to whichever of the goals is nearest. */
  routeTo(goals: readonly SegmentPoint[]): ProposedRoute | undefined {
    let best: ProposedRoute | undefined;
    for (const goal of goals) {
      this.forEachArrival(goal.segment, isInside(goal) ? this.bitOf(goal.segment) : 0, (arrival, mm) => {
        const route = this.extended(arrival, goal.segment, mm, goal.mm);
        if (route.cost < (best?.cost ?? Infinity)) best = route;
      });
    }
    return best;
  }
}

/** The route's stretches from its start onwards, without those of no length. */
export function stretchesOfRoute(route: ProposedRoute): ProposedRoute[] {
  const stretches: ProposedRoute[] = [];
  for (let each: ProposedRoute | undefined = route; each; each = each.previous)
    if (each.fromMm !== each.toMm) stretches.push(each);
  return stretches.reverse();
}
