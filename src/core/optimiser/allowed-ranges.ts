// Where the rules let a splice lie, given where the other splices are at the moment.
import { shortestRouteMm } from '../harness/routes/short-routes';
import { wireLengthFault, type LimitFault, type SpliceRules } from '../harness/splices/splice-limits';
import { leftAndRight } from '../harness/splices/splices';
import { obstacleToSplit } from '../harness/splices/splittable';
import { elementAt } from '../harness/topology/positions';
import { EPSILON, extentOf, type Segment } from '../harness/topology/topology';
import { isPresentWhenever } from '../harness/variants/presence';
import { getOrCreate, minBy } from '../lists';
import { forEachTask, type Task } from '../task';
import { mm } from '../wording';
import type { SpliceArrangement } from './arrangement';
import { receptionsTake, type OptimiserSplice } from './input';
import { faultEverywhere } from './limit-faults';
import { subtractRanges, type OffsetRange } from './offset-ranges';
import { SideRules } from './side-rules';
import { MIN_GAP_MM, Surroundings, type Obstacle } from './surroundings';
import type { SplicePosition, UnsplitSegment } from './unsplit-segments';
import { oppositeEnd } from './wires';

export const DEFAULT_CLEARANCE_MM = 50;

export interface OptimiserRules extends SpliceRules {
  /** How far a splice's body keeps from branch points, parts and other splices. */
  clearanceMm: number;
  excluded: readonly Segment[];
}

/** Picks the splices that do not count as obstacles. */
export type IgnoresSplice = (other: OptimiserSplice) => boolean;

/** How much too near the position is to the obstacle. */
const shortfall = ({ fromMm, toMm }: SplicePosition, obstacle: Obstacle): number =>
  obstacle.gapMm - Math.max(obstacle.fromMm - toMm, fromMm - obstacle.toMm);

const rangeAround = ({ fromMm, toMm, gapMm }: Obstacle): OffsetRange => [fromMm - gapMm, toMm + gapMm];

/** A splice's body cannot be split, but that does not count where the body is joined with its neighbours first. */
function canSplit(
  { pieces, isMeasured, start, end }: UnsplitSegment,
  bodies: ReadonlySet<Segment | undefined>,
): boolean {
  const isJoinedFirst = (piece: Segment): boolean => pieces.length > 1 && bodies.has(piece);
  return (
    pieces.every(({ segment }) => isJoinedFirst(segment) || !obstacleToSplit(segment)) && isMeasured && start !== end
  );
}

export class AllowedRanges {
  readonly sideRules: SideRules;
  private readonly excluded: Set<UnsplitSegment | undefined>;
  private readonly surroundings: Surroundings;
  private readonly bodies: Set<Segment | undefined>;
  private readonly widestGaps = new Map<UnsplitSegment, number>();
  private readonly splittable = new Map<UnsplitSegment, boolean>();
  private readonly closed = new Map<OptimiserSplice, Map<UnsplitSegment, OffsetRange[]>>();

  constructor(
    private readonly arrangement: SpliceArrangement,
    readonly rules: OptimiserRules,
  ) {
    const { input } = arrangement;
    this.excluded = new Set(rules.excluded.map((piece) => input.topology.segmentWith(piece)));
    this.bodies = new Set([...input.splices.values()].map(({ inFile }) => inFile.body));
    this.sideRules = new SideRules(arrangement, rules);
    this.surroundings = new Surroundings(input, rules.clearanceMm);
  }

  /** Reads what lies along every segment. Otherwise the first search for candidates would do so without a pause. */
  readSurroundingsTask(): Task {
    return forEachTask(this.arrangement.input.topology.segments, (segment) => this.surroundings.of(segment));
  }

  /** What the splice would have to keep clear of in this segment. */
  private obstaclesNear(splice: OptimiserSplice | undefined, segment: UnsplitSegment): Obstacle[] {
    const { arrangement, surroundings } = this;
    const { fixed, stubBranchPoints, near } = surroundings.of(segment);
    // A stub, and so its branch point, exists only while its splice is on it.
    const exists = (each: UnsplitSegment): boolean => {
      const owner = surroundings.stubOwners.get(each);
      return !owner || each === (owner === splice ? segment : arrangement.positionOf(owner)?.segment);
    };
    const found = [...fixed];
    for (const { obstacle, segments } of stubBranchPoints) if (segments.filter(exists).length > 2) found.push(obstacle);
    for (const { segment: each, toOwnOffset } of near) {
      for (const other of arrangement.splicesOn(each)) {
        if (other === splice) continue;
        const position = arrangement.positionOf(other)!;
        const [a, b] = [toOwnOffset(position.fromMm), toOwnOffset(position.toMm)];
        const name = `splice "${other.inFile.name}"`;
        found.push({
          fromMm: Math.min(a, b),
          toMm: Math.max(a, b),
          gapMm: surroundings.spliceGapMm,
          name,
          splice: other,
        });
      }
    }
    return found;
  }

  /** The parts of the segment that cannot be split, or that are missing from some car that has the splice. */
  private closedRanges(splice: OptimiserSplice, segment: UnsplitSegment): OffsetRange[] {
    const bySegment = getOrCreate(this.closed, splice, () => new Map<UnsplitSegment, OffsetRange[]>());
    return getOrCreate(bySegment, segment, ({ pieces }): OffsetRange[] => {
      if (!getOrCreate(this.splittable, segment, () => canSplit(segment, this.bodies))) return [[-Infinity, Infinity]];
      const isOpen = pieces.map((piece) => isPresentWhenever(piece.segment, splice.inFile.part));
      let toMm = 0;
      return pieces.flatMap(({ segment: piece }, i): OffsetRange[] => {
        const fromMm = toMm;
        toMm += extentOf(piece);
        // Another splice's body may have that splice's variant condition, so it is judged by the pieces beside it.
        const isOtherBody = piece !== splice.inFile.body && this.bodies.has(piece);
        if (isOtherBody ? isOpen[i - 1] !== false && isOpen[i + 1] !== false : isOpen[i]) return [];
        return [[i === 0 ? -Infinity : fromMm, i === isOpen.length - 1 ? Infinity : toMm]];
      });
    });
  }

  /** Where the centre of a body may lie, judging only by the clearance and the exclusions. */
  clearRanges(
    splice: OptimiserSplice | undefined,
    segment: UnsplitSegment,
    bodyMm: number,
    ignores?: IgnoresSplice,
  ): OffsetRange[] {
    if (this.excluded.has(segment)) return [];
    const obstacles = this.obstaclesNear(splice, segment).filter((each) => !each.splice || !ignores?.(each.splice));
    return subtractRanges([[bodyMm / 2, segment.lengthMm - bodyMm / 2]], obstacles.map(rangeAround), bodyMm / 2);
  }

  /** The parts of the segment that are so near to a wire's far end that the wire would be too short. */
  private rangesNearFarEnds(splice: OptimiserSplice, segment: UnsplitSegment, ignores?: IgnoresSplice): OffsetRange[] {
    const { arrangement, rules } = this;
    const leastMm = Math.max(rules.minWireLengthMm ?? 0, MIN_GAP_MM);
    const ranges: OffsetRange[] = [];
    for (const { wire, endIndex } of splice.wireEnds) {
      const partner = arrangement.input.splicesByWire.get(wire)!.find((each) => each !== splice);
      // The gap between two splices may already keep the wire long enough.
      if (partner?.original && (ignores?.(partner) || leastMm <= this.surroundings.spliceGapMm)) continue;
      for (const start of arrangement.endOptions(wire, oppositeEnd(endIndex)))
        for (const routing of wire.routings)
          ranges.push(
            ...arrangement.input.routeCache.routesFrom(start(routing), routing).rangesWithin(segment, leastMm),
          );
    }
    return ranges;
  }

  /** The parts of the segment that a bought wire does not reach. It need reach only the near side of the body. */
  private rangesOutOfReach({ wireEnds, bodyMm }: OptimiserSplice, segment: UnsplitSegment): OffsetRange[] {
    const { arrangement } = this;
    return wireEnds.flatMap(({ wire, endIndex }) => {
      const { reachMm } = wire;
      if (reachMm === undefined) return [];
      return arrangement.endOptions(wire, oppositeEnd(endIndex)).flatMap((start) =>
        wire.routings.flatMap((routing) => {
          const routes = arrangement.input.routeCache.routesFrom(start(routing), routing);
          return subtractRanges([[-Infinity, Infinity]], routes.rangesWithin(segment, reachMm + bodyMm), 0);
        }),
      );
    });
  }

  /** Where the splice's centre may lie in the segment. */
  rangesFor(splice: OptimiserSplice, segment: UnsplitSegment, ignores?: IgnoresSplice): OffsetRange[] {
    const owner = this.surroundings.stubOwners.get(segment);
    if (owner && (owner !== splice || this.arrangement.positionOf(splice)?.segment !== segment)) return [];
    const clear = this.clearRanges(splice, segment, splice.bodyMm, ignores);
    if (clear.length === 0) return [];
    const isMandatory = splice.wireEnds.some(({ wire }) =>
      wire.routings.some(({ through }) => through.includes(segment)),
    );
    // A splice that entered a mandatory segment would cut short a wire that has to pass all of it.
    if (isMandatory && segment !== splice.original?.segment) return [];
    const ends: OffsetRange[] = isMandatory
      ? [
          [-Infinity, MIN_GAP_MM],
          [segment.lengthMm - MIN_GAP_MM, Infinity],
        ]
      : [];
    const closed = [
      ...ends,
      ...this.closedRanges(splice, segment),
      ...this.rangesNearFarEnds(splice, segment, ignores),
      ...this.rangesOutOfReach(splice, segment),
    ];
    return subtractRanges(clear, closed, splice.bodyMm / 2);
  }

  /** False where the splice would not fit into the segment even if all other splices left. */
  mayFit({ bodyMm }: OptimiserSplice, segment: UnsplitSegment): boolean {
    // This runs for every segment in every search for candidates, so a hit must not allocate a closure.
    let widest = this.widestGaps.get(segment);
    if (widest === undefined) {
      const gaps = subtractRanges([[0, segment.lengthMm]], this.surroundings.of(segment).fixed.map(rangeAround), 0);
      this.widestGaps.set(segment, (widest = Math.max(...gaps.map(([a, b]) => b - a))));
    }
    return widest >= bodyMm - EPSILON;
  }

  obstaclesTooNear(splice: OptimiserSplice | undefined, position: SplicePosition): Obstacle[] {
    return this.obstaclesNear(splice, position.segment).filter((each) => shortfall(position, each) > 10 * EPSILON);
  }

  /** How the splice would break the clearance or an exclusion at the position, as the end of a sentence about it. */
  faultAt(splice: OptimiserSplice | undefined, position: SplicePosition): string | undefined {
    if (this.excluded.has(position.segment)) return `lies in the excluded segment "${position.segment.survivor.name}"`;
    const near = minBy(this.obstaclesTooNear(splice, position), (each) => -shortfall(position, each));
    return near && `is ${mm(Math.max(near.gapMm - shortfall(position, near), 0), 1)} from ${near.name}`;
  }

  /** A wire that a partner's move re-routes is judged there. */
  private originalLengthFault({ wireEnds }: OptimiserSplice): LimitFault | undefined {
    const kept = wireEnds.filter(({ wire }) => !this.arrangement.isRerouted(wire));
    const lengths = kept.map(({ wire }) => ({ name: wire.name, lengthMm: shortestRouteMm(wire.inFile) }));
    return wireLengthFault(lengths, this.rules);
  }

  /** The rule that the splice breaks with the position and the sides that it has in the file. */
  originalFault(splice: OptimiserSplice): string | undefined {
    const { inFile, original, wireEnds } = splice;
    if (!original) return 'is not placed';
    const beneath = inFile.body ?? elementAt(inFile.centre!);
    const sides = leftAndRight(inFile.receptions).map((side) =>
      wireEnds.filter(({ contact }) => contact.reception === side),
    );
    const isOutOfRange = inFile.oriented && !receptionsTake(splice, sides);
    return (
      faultEverywhere(splice, this.rules)?.text ??
      this.faultAt(splice, original) ??
      (this.originalLengthFault(splice) ?? this.sideRules.statedFaultsOf(splice)[0])?.text ??
      (isOutOfRange ? "has a side outside its reception's range" : undefined) ??
      (isPresentWhenever(beneath, inFile.part)
        ? undefined
        : `lies on "${beneath.name}", which some variants with it lack`)
    );
  }
}
