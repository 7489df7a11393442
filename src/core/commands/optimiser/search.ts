// Moves splices, alone and in groups, until no move saves anything.
import { present, unique } from '../../lists';
import type { Arrangement } from './arrangement';
import { sameBerth, type Berth } from './lanes';
import { offersFor } from './offers';
import type { Room } from './room';
import type { Subject } from './survey';

/** In mm³. Less is not worth an edit. */
const LEAST_SAVING = 0.01;
/** How many berths are tried for the first of a group that is wired together. */
const MOST_LEADS = 40;

export class Search {
  private readonly movable: Set<Subject>;
  /** What each needed in a lawful home. It never needs more for the sake of a splice that it is not wired to. */
  private readonly ceilings = new Map<Subject, number>();

  constructor(
    private readonly now: Arrangement,
    private readonly room: Room,
    private readonly subjects: readonly Subject[],
  ) {
    this.movable = new Set(subjects);
    for (const each of subjects) if (!room.faultAtHome(each)) this.ceilings.set(each, now.copperOf([each]));
  }

  /** A partner that may move changes sides with it, in a move of the two. */
  private isSound(subject: Subject): boolean {
    return this.now.fitsRanges(subject) && !this.now.overshotBy(subject).some((other) => this.movable.has(other));
  }

  /** Puts it in its best berth that needs less than `below`, if there is one. */
  private settle(subject: Subject, below: number, near = this.now.berthOf(subject)): boolean {
    const { now } = this;
    const old = now.berthOf(subject);
    for (const { berth } of offersFor(now, this.room, subject, { below, near })) {
      now.put(subject, berth);
      if (this.isSound(subject)) return true;
      now.put(subject, old);
    }
    return false;
  }

  /** Takes the group off the harness, tries the first in its best berths, and lets the others follow. */
  private regroup(group: readonly Subject[], leads: number, isFair: () => boolean = () => true): boolean {
    const { now, room } = this;
    const [lead, ...rest] = group as [Subject, ...Subject[]];
    const berths = (): (Berth | undefined)[] => group.map((each) => now.berthOf(each));
    const putAll = (all: (Berth | undefined)[]): void => group.forEach((each, i) => now.put(each, all[i]));
    const before = berths();
    let [best, below] = [before, now.copperOf(group) - LEAST_SAVING];
    putAll([]);
    const [least] = rest.length === 1 ? offersFor(now, room, rest[0]!, { below }) : [];
    const spare = least?.copper ?? 0;
    for (const { berth, copper } of offersFor(now, room, lead, { below: below - spare, near: before[0] })) {
      if (leads-- === 0 || copper + spare >= below) break;
      now.put(lead, berth);
      const isSeated =
        this.isSound(lead) &&
        rest.every((each, i) => this.settle(each, below - now.copperOf(group) + now.copperOf([each]), before[i + 1]));
      if (isSeated && isFair()) [best, below] = [berths(), now.copperOf(group) - LEAST_SAVING];
      putAll([]);
    }
    putAll(best);
    return best !== before;
  }

  /** A thick wire between two splices holds each in place, though both would gain by moving together. */
  private moveWithPartners(subject: Subject): boolean {
    const partnersOf = (each: Subject): Subject[] =>
      this.now.partnersOf(each).filter((other) => this.movable.has(other) && this.now.berthOf(other));
    const all = new Set([subject]);
    for (const each of all) for (const other of partnersOf(each)) all.add(other);
    const groups = [...partnersOf(subject).map((other) => [subject, other]), ...(all.size > 2 ? [[...all]] : [])];
    return groups.some((group) => this.regroup(group, MOST_LEADS));
  }

  /** Gives a contested stretch to the splice that gains more from it. */
  private displaceRivals(subject: Subject): boolean {
    const { now, room } = this;
    const wanted = { below: now.copperOf([subject]) - LEAST_SAVING, near: now.berthOf(subject) };
    const [offer] = offersFor(now, room, subject, { ...wanted, ignores: (other) => this.movable.has(other) });
    const rivals = offer ? unique(present(room.crowding(subject, offer.berth).map((each) => each.subject))) : [];
    const group = [subject, ...rivals];
    const isFair = (): boolean => group.every((each) => now.copperOf([each]) <= (this.ceilings.get(each) ?? Infinity));
    return rivals.length > 0 && this.regroup(group, 2, isFair);
  }

  /** Every move but a splice's first saves copper, so this ends. */
  run(): void {
    const { now, room, subjects } = this;
    const placed = (move: (subject: Subject) => boolean) => (each: Subject) => !!now.berthOf(each) && move(each);
    const moves = [
      placed((each) => this.settle(each, now.copperOf([each]) - LEAST_SAVING)),
      (each: Subject) => !now.hasMoved(each) && !!room.faultAtHome(each) && this.settle(each, Infinity),
      placed((each) => this.moveWithPartners(each)),
      placed((each) => this.displaceRivals(each)),
    ];
    // A move that failed fails again until something has moved.
    const failed = new Map(moves.map((move) => [move, new Set<Subject>()]));
    const attempt = (move: (typeof moves)[number], subject: Subject): boolean => {
      if (failed.get(move)!.has(subject)) return false;
      const hasMoved = move(subject);
      if (hasMoved) for (const each of failed.values()) each.clear();
      else failed.get(move)!.add(subject);
      return hasMoved;
    };
    const pass = (move: (typeof moves)[number]): boolean => subjects.filter((each) => attempt(move, each)).length > 0;
    // The dear moves come only once the cheap ones have run out.
    do while (moves.slice(0, 2).some(pass));
    while (moves.slice(2).filter(pass).length > 0);
    for (const subject of subjects) this.leaveIfUnchanged(subject);
  }

  private leaveIfUnchanged(subject: Subject): void {
    const { now } = this;
    const berth = now.berthOf(subject);
    if (!berth || !now.hasMoved(subject) || !sameBerth(berth, subject.home)) return;
    const copper = now.copperOf([subject]);
    now.put(subject, subject.home);
    const isSame = now.copperOf([subject]) < copper + 1e-6 && now.fitsRanges(subject);
    if (!isSame || this.room.faultAtHome(subject)) now.put(subject, berth);
  }
}
