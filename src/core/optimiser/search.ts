// Moves splices, alone and in groups, until no move saves any copper. Each move's task returns whether it moved a
// splice.
import { getOrCreate, present, unique } from '../lists';
import { forEachTask, type Task } from '../task';
import type { AllowedRanges } from './allowed-ranges';
import type { SpliceArrangement } from './arrangement';
import { candidatesFor } from './candidates';
import type { OptimiserSplice } from './input';
import { sameSplicePosition, type SplicePosition } from './unsplit-segments';

/** A saving of fewer mm³ than this is not worth an edit. */
export const MIN_SAVING = 0.01;
/** How many positions are tried for the first splice of a group that is wired together, and of a group of rivals. */
const [TRIES_WITH_PARTNERS, TRIES_WITH_RIVALS] = [40, 2];

type SpliceGroup = readonly [first: OptimiserSplice, ...rest: OptimiserSplice[]];

/** Returns no task where the move does not apply to the splice. */
type Move = (splice: OptimiserSplice) => Task<boolean> | false | undefined;

export class LocalSearch {
  private readonly movable: Set<OptimiserSplice>;
  /** The copper of each splice whose original position keeps the rules. A rival may not push the splice above that. */
  private readonly copperLimits = new Map<OptimiserSplice, number>();
  /** For each move, the splices for which it failed. It would fail again until some splice has moved. */
  private readonly failures = new Map<Move, Set<OptimiserSplice>>();

  constructor(
    private readonly arrangement: SpliceArrangement,
    private readonly allowed: AllowedRanges,
    private readonly splices: readonly OptimiserSplice[],
  ) {
    this.movable = new Set(splices);
  }

  /** The search ends, because every move saves copper, except that each splice may leave a forbidden position once. */
  *searchTask(): Task {
    const { arrangement, allowed, splices } = this;
    yield* forEachTask(
      splices,
      (each) => allowed.originalFault(each) || this.copperLimits.set(each, arrangement.copperOf([each])),
      1,
    );
    const improve: Move = (each) =>
      arrangement.positionOf(each) && this.moveAloneTask(each, arrangement.copperOf([each]) - MIN_SAVING);
    const mendFault: Move = (each) =>
      !arrangement.hasMoved(each) && !!allowed.originalFault(each) && this.moveAloneTask(each, Infinity);
    const moveWithPartners: Move = (each) => arrangement.positionOf(each) && this.moveWithPartnersTask(each);
    const displaceRivals: Move = (each) => arrangement.positionOf(each) && this.displaceRivalsTask(each);

    // Moves of groups take long, so they are tried only once no single splice can move.
    do while ((yield* this.tryForAllTask(improve)) || (yield* this.tryForAllTask(mendFault)));
    while ([yield* this.tryForAllTask(moveWithPartners), yield* this.tryForAllTask(displaceRivals)].includes(true));
    yield* forEachTask(splices, (splice) => this.restoreIfUnchanged(splice), 1);
  }

  private *tryForAllTask(move: Move): Task<boolean> {
    const failed = getOrCreate(this.failures, move, () => new Set<OptimiserSplice>());
    let hasMoved = false;
    for (const splice of this.splices) {
      const task = !failed.has(splice) && move(splice);
      if (task && (yield* task)) {
        hasMoved = true;
        for (const each of this.failures.values()) each.clear();
      } else failed.add(splice);
    }
    return hasMoved;
  }

  /**
   * A wire may not overshoot a movable partner, since moving both splices together lets the wire change sides instead.
   */
  private isAcceptable(splice: OptimiserSplice): boolean {
    const { arrangement, allowed, movable } = this;
    return (
      allowed.sideRules.holdFor(splice) && !arrangement.overshotPartners(splice).some((other) => movable.has(other))
    );
  }

  /** Puts the splice in its best position that needs less copper than `below`, if there is one. */
  private *moveAloneTask(
    splice: OptimiserSplice,
    below: number,
    near = this.arrangement.positionOf(splice),
  ): Task<boolean> {
    yield;
    const { arrangement, allowed } = this;
    const old = arrangement.positionOf(splice);
    for (const { position } of candidatesFor(arrangement, allowed, splice, { below, near })) {
      arrangement.put(splice, position);
      if (this.isAcceptable(splice)) return true;
      arrangement.put(splice, old);
      yield;
    }
    return false;
  }

  /** Takes the group off the harness, tries its first splice in its best positions, and lets the others follow. */
  private *moveGroupTask(group: SpliceGroup, tries: number, isFair: () => boolean = () => true): Task<boolean> {
    const { arrangement, allowed } = this;
    const [first, ...rest] = group;
    const positions = (): (SplicePosition | undefined)[] => group.map((each) => arrangement.positionOf(each));
    const putAll = (all: (SplicePosition | undefined)[]): void =>
      group.forEach((each, i) => arrangement.put(each, all[i]));
    const before = positions();
    let [best, below] = [before, arrangement.copperOf(group) - MIN_SAVING];
    putAll([]);
    // In a pair, the least copper that the second splice needs rules out the costlier positions of the first.
    const [bestForSecond] = rest.length === 1 ? candidatesFor(arrangement, allowed, rest[0]!, { below }) : [];
    yield;
    const reserved = bestForSecond?.copper ?? 0;
    const candidates = candidatesFor(arrangement, allowed, first, { below: below - reserved, near: before[0] });
    for (const { position, copper } of candidates) {
      if (tries === 0 || copper + reserved >= below) break;
      if (!allowed.sideRules.holdAt(first, position)) {
        yield;
        continue;
      }
      tries--;
      arrangement.put(first, position);
      let areAllPlaced = this.isAcceptable(first);
      // A wire has no length while one of its splices is off the harness, so it is counted once, with the later one.
      let used = arrangement.copperOf([first]);
      for (const [i, each] of rest.entries()) {
        if (!areAllPlaced) break;
        areAllPlaced = yield* this.moveAloneTask(each, below - used, before[i + 1]);
        used += arrangement.copperOf([each]);
      }
      if (areAllPlaced && isFair()) [best, below] = [positions(), arrangement.copperOf(group) - MIN_SAVING];
      putAll([]);
      yield;
    }
    putAll(best);
    return best !== before;
  }

  /** A thick wire between two splices holds each in place, though both would gain by moving together. */
  private *moveWithPartnersTask(splice: OptimiserSplice): Task<boolean> {
    const { arrangement, movable } = this;
    const partnersOf = (each: OptimiserSplice): OptimiserSplice[] =>
      arrangement.partnersOf(each).filter((other) => movable.has(other) && arrangement.positionOf(other));
    const connected = new Set([splice]);
    for (const each of connected) for (const other of partnersOf(each)) connected.add(other);
    const [, ...others] = connected;
    const groups = partnersOf(splice).map((other): SpliceGroup => [splice, other]);
    if (others.length > 1) groups.push([splice, ...others]);
    for (const group of groups) if (yield* this.moveGroupTask(group, TRIES_WITH_PARTNERS)) return true;
    return false;
  }

  /** Rivals are the splices that block this one's best position. They move aside if that saves copper overall. */
  private *displaceRivalsTask(splice: OptimiserSplice): Task<boolean> {
    yield;
    const { arrangement, allowed } = this;
    const candidates = candidatesFor(arrangement, allowed, splice, {
      below: arrangement.copperOf([splice]) - MIN_SAVING,
      near: arrangement.positionOf(splice),
      ignores: (other) => this.movable.has(other),
    });
    let best: SplicePosition | undefined;
    for (const { position } of candidates) {
      if (allowed.sideRules.holdAt(splice, position)) best = position;
      if (best) break;
      yield;
    }
    const rivals = best ? unique(present(allowed.obstaclesTooNear(splice, best).map((each) => each.splice))) : [];
    const group: SpliceGroup = [splice, ...rivals];
    const isFair = (): boolean =>
      group.every((each) => arrangement.copperOf([each]) <= (this.copperLimits.get(each) ?? Infinity));
    return rivals.length > 0 && (yield* this.moveGroupTask(group, TRIES_WITH_RIVALS, isFair));
  }

  /** A splice that has come back to its original position, and gains nothing by new routes, needs no edit. */
  private restoreIfUnchanged(splice: OptimiserSplice): void {
    const { arrangement } = this;
    const position = arrangement.positionOf(splice);
    if (!position || !arrangement.hasMoved(splice) || !sameSplicePosition(position, splice.original)) return;
    const copper = arrangement.copperOf([splice]);
    arrangement.put(splice, splice.original);
    const isAsGood = arrangement.copperOf([splice]) < copper + 1e-6 && this.allowed.sideRules.holdFor(splice);
    if (!isAsGood || this.allowed.originalFault(splice)) arrangement.put(splice, position);
  }
}
