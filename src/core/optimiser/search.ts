// Moves splices, alone and in groups, until no move saves anything.
import { present, unique } from '../lists';
import { forEachTask, runTask, type Task } from '../task';
import type { Room } from './allowed-ranges';
import type { Arrangement } from './arrangement';
import { offersFor } from './candidates';
import type { Subject } from './input';
import { sameBerth, type Berth } from './unsplit-segments';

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
  }

  /** A partner that may move changes sides with it, in a move of the two. */
  private isSound(subject: Subject): boolean {
    return this.now.fitsRanges(subject) && !this.now.overshotBy(subject).some((other) => this.movable.has(other));
  }

  /** Puts it in its best berth that needs less than `below`, if there is one. */
  private *settle(subject: Subject, below: number, near = this.now.berthOf(subject)): Task<boolean> {
    yield;
    const { now } = this;
    const old = now.berthOf(subject);
    for (const { berth } of offersFor(now, this.room, subject, { below, near })) {
      now.put(subject, berth);
      if (this.isSound(subject)) return true;
      now.put(subject, old);
      yield;
    }
    return false;
  }

  /** Takes the group off the harness, tries the first in its best berths, and lets the others follow. */
  private *regroup(group: readonly Subject[], leads: number, isFair: () => boolean = () => true): Task<boolean> {
    const { now, room } = this;
    const [lead, ...rest] = group as [Subject, ...Subject[]];
    const berths = (): (Berth | undefined)[] => group.map((each) => now.berthOf(each));
    const putAll = (all: (Berth | undefined)[]): void => group.forEach((each, i) => now.put(each, all[i]));
    const before = berths();
    let [best, below] = [before, now.copperOf(group) - LEAST_SAVING];
    putAll([]);
    const [least] = rest.length === 1 ? offersFor(now, room, rest[0]!, { below }) : [];
    yield;
    const spare = least?.copper ?? 0;
    for (const { berth, copper } of offersFor(now, room, lead, { below: below - spare, near: before[0] })) {
      if (leads-- === 0 || copper + spare >= below) break;
      now.put(lead, berth);
      let isSeated = this.isSound(lead);
      for (const [i, each] of rest.entries())
        isSeated &&= yield* this.settle(each, below - now.copperOf(group) + now.copperOf([each]), before[i + 1]);
      if (isSeated && isFair()) [best, below] = [berths(), now.copperOf(group) - LEAST_SAVING];
      putAll([]);
      yield;
    }
    putAll(best);
    return best !== before;
  }

  /** A thick wire between two splices holds each in place, though both would gain by moving together. */
  private *moveWithPartners(subject: Subject): Task<boolean> {
    const partnersOf = (each: Subject): Subject[] =>
      this.now.partnersOf(each).filter((other) => this.movable.has(other) && this.now.berthOf(other));
    const all = new Set([subject]);
    for (const each of all) for (const other of partnersOf(each)) all.add(other);
    const groups = [...partnersOf(subject).map((other) => [subject, other]), ...(all.size > 2 ? [[...all]] : [])];
    for (const group of groups) if (yield* this.regroup(group, MOST_LEADS)) return true;
    return false;
  }

  /** Gives a contested stretch to the splice that gains more from it. */
  private *displaceRivals(subject: Subject): Task<boolean> {
    yield;
    const { now, room } = this;
    const wanted = { below: now.copperOf([subject]) - LEAST_SAVING, near: now.berthOf(subject) };
    const [offer] = offersFor(now, room, subject, { ...wanted, ignores: (other) => this.movable.has(other) });
    const rivals = offer ? unique(present(room.crowding(subject, offer.berth).map((each) => each.subject))) : [];
    const group = [subject, ...rivals];
    const isFair = (): boolean => group.every((each) => now.copperOf([each]) <= (this.ceilings.get(each) ?? Infinity));
    return rivals.length > 0 && (yield* this.regroup(group, 2, isFair));
  }

  run(): void {
    runTask(this.steps());
  }

  /** Every move but a splice's first saves copper, so this ends. */
  *steps(): Task {
    const { now, room, subjects } = this;
    yield* forEachTask(subjects, (each) => room.faultAtHome(each) || this.ceilings.set(each, now.copperOf([each])), 1);
    type Move = (subject: Subject) => Task<boolean> | false | undefined;
    const moves: Move[] = [
      (each) => now.berthOf(each) && this.settle(each, now.copperOf([each]) - LEAST_SAVING),
      (each) => !now.hasMoved(each) && !!room.faultAtHome(each) && this.settle(each, Infinity),
      (each) => now.berthOf(each) && this.moveWithPartners(each),
      (each) => now.berthOf(each) && this.displaceRivals(each),
    ];
    // A move that failed fails again until something has moved.
    const failed = moves.map(() => new Set<Subject>());
    function* pass(move: number): Task<boolean> {
      let hasMoved = false;
      for (const subject of subjects) {
        const attempt = !failed[move]!.has(subject) && moves[move]!(subject);
        if (attempt && (yield* attempt)) {
          hasMoved = true;
          for (const each of failed) each.clear();
        } else failed[move]!.add(subject);
      }
      return hasMoved;
    }
    // The dear moves come only once the cheap ones have run out.
    do while ((yield* pass(0)) || (yield* pass(1)));
    while ([yield* pass(2), yield* pass(3)].includes(true));
    yield* forEachTask(subjects, (subject) => this.leaveIfUnchanged(subject), 1);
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
