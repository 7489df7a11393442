// Where the rules let a splice lie.
import { checkSplittable } from '../commands/topology/split';
import { InputError } from '../errors';
import { leftAndRight } from '../harness/splices/splices';
import { elementAt } from '../harness/topology/positions';
import { EPSILON, extentOf, type Segment } from '../harness/topology/topology';
import { isPresentWhenever } from '../harness/variants/presence';
import { getOrCreate, minBy } from '../lists';
import { forEachTask, type Task } from '../task';
import { mm } from '../wording';
import type { Arrangement } from './arrangement';
import { isInRange, type Subject } from './input';
import { without, type Span } from './offset-ranges';
import { LEAST_GAP_MM, Surroundings, type Obstacle } from './surroundings';
import type { Berth, Lane } from './unsplit-segments';

export const DEFAULT_CLEARANCE_MM = 50;

export interface Rules {
  clearanceMm: number;
  excluded: readonly Segment[];
}

const shortfall = ({ fromMm, toMm }: Berth, obstacle: Obstacle): number =>
  obstacle.gapMm - Math.max(obstacle.fromMm - toMm, fromMm - obstacle.toMm);

const spanAround = ({ fromMm, toMm, gapMm }: Obstacle): Span => [fromMm - gapMm, toMm + gapMm];

function canSplit(lane: Lane, bodies: ReadonlySet<Segment | undefined>): boolean {
  try {
    for (const { segment } of lane.pieces)
      if (lane.pieces.length === 1 || !bodies.has(segment)) checkSplittable(segment);
    return lane.isMeasured && lane.start !== lane.end;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

export class Room {
  private readonly excluded: Set<Lane | undefined>;
  private readonly around: Surroundings;
  private readonly bodies: Set<Segment | undefined>;
  private readonly widest = new Map<Lane, number>();
  private readonly splittable = new Map<Lane, boolean>();
  private readonly absences = new Map<Subject, Map<Lane, Span[]>>();

  constructor(
    private readonly now: Arrangement,
    rules: Rules,
  ) {
    this.excluded = new Set(rules.excluded.map((segment) => now.survey.lanes.of(segment)));
    this.bodies = new Set([...now.survey.subjects.values()].map(({ splice }) => splice.body));
    this.around = new Surroundings(now.survey, rules.clearanceMm);
  }

  /** Reads what lies along every lane, which the first search would do all at once. */
  exploring(): Task {
    return forEachTask(this.now.survey.lanes.all, (lane) => this.around.of(lane));
  }

  /** With the splice in this lane. A stub, and so its branch point, is there only while its splice is on it. */
  private obstaclesNear(subject: Subject | undefined, lane: Lane): Obstacle[] {
    const { now, around } = this;
    const { fixed, forks, near } = around.of(lane);
    const isThere = (each: Lane): boolean => {
      const owner = around.stubs.get(each);
      return !owner || each === (owner === subject ? lane : now.berthOf(owner)?.lane);
    };
    const found = [...fixed];
    for (const { obstacle, lanes } of forks) if (lanes.filter(isThere).length > 2) found.push(obstacle);
    for (const { lane: each, place } of near) {
      for (const other of now.on(each)) {
        const berth = now.berthOf(other)!;
        const [a, b] = [place(berth.fromMm), place(berth.toMm)];
        const name = `splice "${other.splice.name}"`;
        if (other !== subject)
          found.push({ fromMm: Math.min(a, b), toMm: Math.max(a, b), gapMm: around.spliceGapMm, name, subject: other });
      }
    }
    return found;
  }

  /** The stretches that cannot take it, or that some car with the splice lacks. */
  private closedSpans(subject: Subject, lane: Lane): Span[] {
    return getOrCreate(
      getOrCreate(this.absences, subject, () => new Map<Lane, Span[]>()),
      lane,
      (): Span[] => {
        if (!getOrCreate(this.splittable, lane, () => canSplit(lane, this.bodies))) return [[-Infinity, Infinity]];
        const isOpen = lane.pieces.map(({ segment }) => isPresentWhenever(segment, subject.splice.part));
        let toMm = 0;
        return lane.pieces.flatMap(({ segment }, i): Span[] => {
          const fromMm = toMm;
          toMm += extentOf(segment);
          // Another splice's body is there for that splice's sake, so its neighbours speak for it.
          const isForeignBody = segment !== subject.splice.body && this.bodies.has(segment);
          if (isForeignBody ? isOpen[i - 1] !== false && isOpen[i + 1] !== false : isOpen[i]) return [];
          return [[i === 0 ? -Infinity : fromMm, i === isOpen.length - 1 ? Infinity : toMm]];
        });
      },
    );
  }

  /** Where the centre of a body keeps the clearance and the exclusions. `ignores` names splices that are to make way. */
  clearSpans(subject: Subject | undefined, lane: Lane, bodyMm: number, ignores?: (other: Subject) => boolean): Span[] {
    if (this.excluded.has(lane)) return [];
    const obstacles = this.obstaclesNear(subject, lane).filter((each) => !each.subject || !ignores?.(each.subject));
    return without([[bodyMm / 2, lane.lengthMm - bodyMm / 2]], obstacles.map(spanAround), bodyMm / 2);
  }

  /** Where its centre keeps every rule but its ranges. */
  spansOf(subject: Subject, lane: Lane, ignores?: (other: Subject) => boolean): Span[] {
    const owner = this.around.stubs.get(lane);
    if (owner && (owner !== subject || this.now.berthOf(subject)?.lane !== lane)) return [];
    const clear = this.clearSpans(subject, lane, subject.bodyMm, ignores);
    if (clear.length === 0) return [];
    const isMandatory = subject.ties.some(({ link }) => link.courses.some(({ through }) => through.includes(lane)));
    // In the middle of it, the splice would cut short a wire that has to pass all of it.
    if (isMandatory && lane !== subject.home?.lane) return [];
    const ends: Span[] = isMandatory
      ? [
          [-Infinity, LEAST_GAP_MM],
          [lane.lengthMm - LEAST_GAP_MM, Infinity],
        ]
      : [];
    return without(clear, [...ends, ...this.closedSpans(subject, lane)], subject.bodyMm / 2);
  }

  /** False where no move of another splice would make room for it. */
  mayHold({ bodyMm }: Subject, lane: Lane): boolean {
    const widest =
      this.widest.get(lane) ??
      getOrCreate(this.widest, lane, () => {
        const spans = without([[0, lane.lengthMm]], this.around.of(lane).fixed.map(spanAround), 0);
        return Math.max(...spans.map(([a, b]) => b - a));
      });
    return widest >= bodyMm - EPSILON;
  }

  /** What the splice would be too near to. */
  crowding(subject: Subject | undefined, berth: Berth): Obstacle[] {
    return this.obstaclesNear(subject, berth.lane).filter((each) => shortfall(berth, each) > 10 * EPSILON);
  }

  /** The rule that it would break there, its ranges aside. */
  faultAt(subject: Subject | undefined, berth: Berth): string | undefined {
    if (this.excluded.has(berth.lane)) return `lies in the excluded segment "${berth.lane.segment.name}"`;
    const near = minBy(this.crowding(subject, berth), (each) => -shortfall(berth, each));
    return near && `is ${mm(Math.max(near.gapMm - shortfall(berth, near), 0), 1)} from ${near.name}`;
  }

  /** The rule that it breaks as the file has it. */
  faultAtHome(subject: Subject): string | undefined {
    const { splice, home, ties } = subject;
    if (!home) return 'is not placed';
    const ground = splice.body ?? elementAt(splice.centre!);
    const sides = leftAndRight(splice.receptions).map((side) =>
      ties.filter(({ contact }) => contact.reception === side),
    );
    const isOutOfRange = splice.oriented && !isInRange(subject, sides);
    return (
      this.faultAt(subject, home) ??
      (isOutOfRange ? "has a side outside its reception's range" : undefined) ??
      (isPresentWhenever(ground, splice.part)
        ? undefined
        : `lies on "${ground.name}", which some variants with it lack`)
    );
  }
}
