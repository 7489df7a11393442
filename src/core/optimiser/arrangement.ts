// Where the splices are at one moment of the search, and the wires and sides that follow from that.
import { offsetInHost } from '../harness/splices/splice-host';
import { leftAndRight } from '../harness/splices/splices';
import { present, pushTo, sum, unique } from '../lists';
import { isInRange, type Subject, type Survey, type Tie } from './input';
import type { Way } from './shortest-routes';
import type { Berth, Lane, Point } from './unsplit-segments';
import type { Both, Course, Link } from './wires';

/** Of a body: 0 towards its lane's start, 1 towards its end. */
export type Side = 0 | 1;

export interface Laying {
  /** The longest of its courses. Infinity where one has no way. */
  lengthMm: number;
  /** At the link's first and last end. */
  sides: Both<Side>;
  /** One for each course, starting at the end `from`. */
  ways: (Way | undefined)[];
  from: 0 | 1;
}

/** Where an end can be, for each of its sides. */
type Choices = ((course: Course) => Point[])[];

const choicesAt = ({ lane, fromMm, toMm }: Berth): Choices =>
  (fromMm === toMm ? [fromMm] : [fromMm, toMm]).map((mm) => () => [{ lane, mm }]);

export class Arrangement {
  /** A splice that is not in it is at home, as the file has it. One that maps to nothing is off the harness for now. */
  private readonly moved = new Map<Subject, Berth | undefined>();
  private readonly byLane = new Map<Lane, Subject[]>();

  constructor(readonly survey: Survey) {
    for (const subject of survey.subjects.values()) if (subject.home) pushTo(this.byLane, subject.home.lane, subject);
  }

  berthOf(subject: Subject): Berth | undefined {
    return this.moved.has(subject) ? this.moved.get(subject) : subject.home;
  }

  hasMoved(subject: Subject): boolean {
    return this.berthOf(subject) !== subject.home;
  }

  on(lane: Lane): readonly Subject[] {
    return this.byLane.get(lane) ?? [];
  }

  /** Its own `home` puts it back as the file has it. */
  put(subject: Subject, berth: Berth | undefined): void {
    const old = this.berthOf(subject)?.lane;
    if (old)
      this.byLane.set(
        old,
        this.on(old).filter((each) => each !== subject),
      );
    this.moved.set(subject, berth);
    if (berth) pushTo(this.byLane, berth.lane, subject);
  }

  partnersOf(subject: Subject): Subject[] {
    return unique(subject.ties.flatMap(({ link }) => this.survey.holders.get(link)!)).filter(
      (each) => each !== subject,
    );
  }

  private moverAt(link: Link, at: number): Subject | undefined {
    for (const subject of this.survey.holders.get(link) ?? [])
      if (this.hasMoved(subject) && subject.ties.some((tie) => tie.link === link && tie.at === at)) return subject;
    return undefined;
  }

  /** None where the end is nowhere. */
  choicesOf(link: Link, at: number): Choices {
    const mover = this.moverAt(link, at);
    const berth = mover && this.berthOf(mover);
    if (mover) return berth ? choicesAt(berth) : [];
    return link.courses.every(({ points }) => points[at]!.length > 0) ? [({ points }) => points[at]!] : [];
  }

  /** The shortest way to lay the link, with the end `to` in that berth if one is given. Undefined while an end is nowhere. */
  lay(link: Link, to: 0 | 1 = this.moverAt(link, 1) ? 1 : 0, berth?: Berth): Laying | undefined {
    const from = to ? 0 : 1;
    const goals = berth ? choicesAt(berth) : this.choicesOf(link, to);
    const starts = this.choicesOf(link, from);
    let best: Laying | undefined;
    for (let i = 0; i < starts.length && goals.length > 0; i++) {
      const reaches = link.courses.map((course) => this.survey.reaches.of(course, starts[i]!(course)));
      for (let j = 0; j < goals.length; j++) {
        const ways = link.courses.map((course, k) => reaches[k]!.wayTo(goals[j]!(course)));
        let lengthMm = -Infinity;
        for (const way of ways) lengthMm = Math.max(lengthMm, way?.lengthMm ?? Infinity);
        if (!best || lengthMm < best.lengthMm)
          best = { lengthMm, ways, from, sides: (to ? [i, j] : [j, i]) as [Side, Side] };
      }
    }
    return best;
  }

  /** The partners that keep their sides, and that one of its wires would have to run past and turn back to. */
  overshotBy(subject: Subject): Subject[] {
    return subject.ties.flatMap(({ link, at }) => {
      const other = this.survey.holders.get(link)!.find((each) => each !== subject);
      if (!other?.splice.body || this.hasMoved(other)) return [];
      const direct = this.lay(link, at ? 0 : 1, other.home)?.lengthMm ?? Infinity;
      return (this.lengthOf(link) ?? 0) > direct + 1e-6 ? [other] : [];
    });
  }

  private isRelaid(link: Link): boolean {
    return !!(this.moverAt(link, 0) ?? this.moverAt(link, 1));
  }

  /** A wire with no route counts by its shortest way. */
  lengthOf(link: Link): number | undefined {
    const stated = link.courses.map(({ lengthMm }) => lengthMm);
    return this.isRelaid(link) || stated.includes(undefined) ? this.lay(link)?.lengthMm : Math.max(...present(stated));
  }

  /** Area times length, in mm³. A wire between two of them counts once. */
  copperOf(subjects: readonly Subject[]): number {
    const links = unique(subjects.flatMap(({ ties }) => ties.map(({ link }) => link)));
    return sum(links.map((link) => link.weight * (this.lengthOf(link) ?? 0)));
  }

  /** The side that its left reception is on unless the ranges ask for the other: as now, or towards the start. */
  private usualLeft(subject: Subject): Side {
    const { lane } = this.berthOf(subject)!;
    const [left, right] = leftAndRight(subject.splice.receptions).map(
      (each) => each?.node && offsetInHost(lane.pieces, { node: each.node }),
    );
    return lane === subject.home?.lane && left !== undefined && right !== undefined && left > right ? 1 : 0;
  }

  /** For a moved splice: the side of its left reception, and the wires of each. Undefined where no way round fits. */
  facingOf(subject: Subject): { left: Side; receptions: Both<Tie[]> } | undefined {
    const { ties, splice } = subject;
    const sides = ties.map(({ link, at }) => this.lay(link)?.sides[at]);
    const usual = this.usualLeft(subject);
    const statedRight = leftAndRight(splice.receptions)[1];
    return [usual, (1 - usual) as Side]
      .map((left) => {
        // A wire that leads nowhere keeps its reception.
        const isRight = ({ contact }: Tie, i: number): boolean =>
          sides[i] === undefined ? !!statedRight && contact.reception === statedRight : sides[i] !== left;
        return { left, receptions: [ties.filter((tie, i) => !isRight(tie, i)), ties.filter(isRight)] as const };
      })
      .find(({ receptions }) => isInRange(subject, receptions));
  }

  /** Whether the ranges hold for it and for those that it is wired to. One that waits for a partner is judged later. */
  fitsRanges(subject: Subject): boolean {
    const isWaiting = (each: Subject): boolean => this.hasMoved(each) && !this.berthOf(each);
    return [subject, ...this.partnersOf(subject)].every(
      (each) =>
        !each.ranges.some(Boolean) ||
        !this.hasMoved(each) ||
        [each, ...this.partnersOf(each)].some(isWaiting) ||
        !!this.facingOf(each),
    );
  }
}
