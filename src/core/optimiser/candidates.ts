// The positions that one splice could take while all others stay, cheapest first.
//
// Within an allowed range, each wire's length is the lesser of two linear functions of the offset. The sum of such
// lengths is least at an end of the range, so only the ends need to be priced. Where a rule limits the sides, the
// offsets at which a wire changes sides are priced too, since the limit may start or stop holding there.
import TinyQueue from 'tinyqueue';
import { pairs, sum, unique } from '../lists';
import { roundOff } from '../model/units';
import type { AllowedRanges, IgnoresSplice } from './allowed-ranges';
import type { SpliceArrangement } from './arrangement';
import type { OptimiserSplice, SpliceWireEnd } from './input';
import { arrivalSide } from './limit-faults';
import type { OffsetRange } from './offset-ranges';
import { ShortestRoutes } from './shortest-routes';
import { centreOf, positionAround, type SplicePosition, type UnsplitSegment } from './unsplit-segments';
import { oppositeEnd } from './wires';

interface Candidate {
  position: SplicePosition;
  copper: number;
}

interface CandidateOptions {
  /** Only candidates that need less copper than this are given. */
  below?: number;
  /** Of equally cheap candidates, the one nearest to this position comes first. */
  near?: SplicePosition;
  ignores?: IgnoresSplice;
}

/** A priced position, or a segment that is not priced yet, with a lower bound for its copper. */
interface QueueEntry {
  segment: UnsplitSegment;
  position?: SplicePosition;
  copper: number;
}

/** How far from the point where a wire changes sides a splice is put, so that the side is certain. */
const SIDE_MARGIN_MM = 1e-3;

/** The centres at and just beside each offset at which a wire would change sides. They are found by bisection. */
function sideChanges(
  arrangement: SpliceArrangement,
  bodyMm: number,
  wireEnds: readonly SpliceWireEnd[],
  segment: UnsplitSegment,
  [fromMm, toMm]: OffsetRange,
): number[] {
  return wireEnds.flatMap(({ wire, endIndex }) => {
    const sideAt = (mm: number) => {
      const position = positionAround(segment, mm, bodyMm);
      return arrivalSide(arrangement.route(wire, endIndex, position)!, endIndex, position);
    };
    let [low, high] = [fromMm, toMm];
    const first = sideAt(low);
    if (first === sideAt(high)) return [];
    while (high - low > SIDE_MARGIN_MM / 100) {
      const middle = (low + high) / 2;
      if (sideAt(middle) === first) low = middle;
      else high = middle;
    }
    return [-SIDE_MARGIN_MM, 0, SIDE_MARGIN_MM]
      .map((by) => roundOff(low + by, 3))
      .filter((mm) => mm > fromMm && mm < toMm);
  });
}

/**
 * Most callers take only the first few candidates. So segments wait in a queue under a lower bound for their copper,
 * and a segment's positions are priced only when it reaches the front.
 */
export function* candidatesFor(
  arrangement: SpliceArrangement,
  allowed: AllowedRanges,
  splice: OptimiserSplice,
  { below = Infinity, near, ignores }: CandidateOptions,
): Generator<Candidate> {
  const { topology, routeCache } = arrangement.input;
  const wireEnds = splice.wireEnds.filter((end) => arrangement.isFarEndPlaced(end));
  // For each wire, one search from each side that its far end can take.
  const searches = wireEnds.map(({ wire, endIndex }) => {
    const routing = wire.routings[0]!;
    return arrangement
      .endOptions(wire, oppositeEnd(endIndex))
      .map((start) => routeCache.routesFrom(start(routing), routing));
  });
  const lowerBoundIn = (segment: UnsplitSegment): number => {
    let copper = 0;
    for (let i = 0; i < wireEnds.length && copper < below; i++) {
      const own = searches[i]!;
      copper += wireEnds[i]!.wire.weight * Math.min(own[0]!.leastMm(segment), own[1]?.leastMm(segment) ?? Infinity);
    }
    return copper;
  };
  const copperAt = (position: SplicePosition): number =>
    sum(wireEnds.map(({ wire, endIndex }) => wire.weight * arrangement.route(wire, endIndex, position)!.lengthMm));

  let fromNear: ShortestRoutes | undefined;
  const distanceOf = (position: SplicePosition): number => {
    fromNear ??= new ShortestRoutes(topology, near ? [centreOf(near)] : [], { through: [], weightOf: () => 1 });
    return fromNear.routeTo([centreOf(position)])?.lengthMm ?? 0;
  };
  const order = (a: QueueEntry, b: QueueEntry): number => {
    if (Math.abs(a.copper - b.copper) > 1e-5) return a.copper - b.copper;
    // A segment goes first, since it may hold an equally cheap position that is nearer.
    if (!a.position || !b.position) return Number(!!a.position) - Number(!!b.position);
    return distanceOf(a.position) - distanceOf(b.position);
  };

  const unpriced: QueueEntry[] = [];
  for (const segment of searches[0]?.[0]?.reachedSegments ?? []) {
    const copper = allowed.mayFit(splice, segment) ? lowerBoundIn(segment) : Infinity;
    if (copper < below) unpriced.push({ segment, copper });
  }
  const queue = new TinyQueue<QueueEntry>(unpriced, order);
  const areSidesJudged = [splice, ...arrangement.partnersOf(splice)].some((each) => allowed.sideRules.applyTo(each));

  for (let entry = queue.pop(); entry && entry.copper < below; entry = queue.pop()) {
    if (entry.position) {
      yield { position: entry.position, copper: entry.copper };
      continue;
    }
    const { segment } = entry;
    const nearMm = near?.segment === segment ? [centreOf(near).mm] : [];
    for (const [from, to] of allowed.rangesFor(splice, segment, ignores)) {
      const centres = [from, ...nearMm.filter((mm) => mm > from && mm < to), to];
      const changes = areSidesJudged
        ? pairs(centres).flatMap((range) => sideChanges(arrangement, splice.bodyMm, wireEnds, segment, range))
        : [];
      for (const mm of unique([...centres, ...changes])) {
        const position = positionAround(segment, mm, splice.bodyMm);
        queue.push({ segment, position, copper: copperAt(position) });
      }
    }
  }
}
