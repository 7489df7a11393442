// Writes a plan: first all old seats go, then the new ones are made, then each wire gets the very way that was planned.
import type { Transaction } from '../../document/transaction';
import { routedLengthMm } from '../../harness/routes/routes';
import { positionInHost } from '../../harness/splices/splice-host';
import { readSplice } from '../../harness/splices/splices';
import { positionOn } from '../../harness/topology/positions';
import { EPSILON, extentOf, segmentsAt, type Segment } from '../../harness/topology/topology';
import { exitOf, stepFrom, type Step } from '../../harness/topology/walks';
import { present, unique } from '../../lists';
import type { Arrangement, Laying } from '../../optimiser/arrangement';
import type { Subject } from '../../optimiser/input';
import type { Plan } from '../../optimiser/plan';
import { runsOf, type Way } from '../../optimiser/shortest-routes';
import { centreOf, sameBerth, type Berth, type Lane } from '../../optimiser/unsplit-segments';
import type { Link } from '../../optimiser/wires';
import { blocking, forEachTask, flatMapTask, mapTask, type Task } from '../../task';
import { updateLengths } from '../routes/routings';
import { setReception } from './contacts';
import { fitPart } from './master-data';
import { writePlacement } from './placement';
import { ensureReceptions } from './roles';
import { clearSeat, currentSeat, makeBodySeat, makeNodeSeat } from './splice-nodes';
import { legsOf, writeLeg, type Leg, type Seat } from './splice-routes';
import { removeStub, stubOf } from './stubs';

/** Follows each lane through the joins and splits. */
class Pieces {
  private readonly added = new Map<Lane, Segment[]>();

  add(lane: Lane, segments: readonly Segment[]): void {
    this.added.set(lane, [...(this.added.get(lane) ?? []), ...segments]);
  }

  of(lane: Lane): Step[] {
    const left = new Set([...lane.pieces.map(({ segment }) => segment), ...(this.added.get(lane) ?? [])]);
    const steps: Step[] = [];
    for (let node = lane.start; ; node = exitOf(steps.at(-1)!)!) {
      const segment = segmentsAt(node).find((each) => left.has(each));
      if (!segment) return steps;
      left.delete(segment);
      steps.push(stepFrom(node, segment));
    }
  }

  along({ lane, fromMm, toMm }: Way): Step[] {
    const [low, high] = [Math.min(fromMm, toMm), Math.max(fromMm, toMm)];
    let endMm = 0;
    const steps = this.of(lane).filter(({ segment }) => {
      const startMm = endMm;
      endMm += extentOf(segment);
      return high - low === lane.lengthMm || Math.min(endMm, high) - Math.max(startMm, low) > 10 * EPSILON;
    });
    return fromMm < toMm ? steps : backwards(steps);
  }
}

const backwards = (steps: Step[]): Step[] =>
  steps.map(({ segment, forward }) => ({ segment, forward: !forward })).reverse();

function makeSeat(tx: Transaction, pieces: Pieces, { splice, bodyMm }: Subject, berth: Berth): Seat {
  const at = positionInHost(pieces.of(berth.lane), centreOf(berth).mm);
  const seat = bodyMm
    ? makeBodySeat(tx, splice.name, at, bodyMm, true)
    : makeNodeSeat(tx, splice.name, positionOn(at.segment, at.offsetMm), true);
  pieces.add(berth.lane, seat.host);
  return seat;
}

/** A leg runs towards its own end, whichever way it was planned. */
function writeWays(tx: Transaction, pieces: Pieces, link: Link, { ways, from }: Laying, legs: readonly Leg[]): void {
  legs.forEach((leg, i) => {
    const way = ways[i]!;
    const steps = runsOf(way).flatMap((run) => pieces.along(run));
    const mandatory = link.courses[i]!.mandatory.flatMap((lane) => pieces.of(lane)).map(({ segment }) => segment);
    const near = { node: way.lane.start };
    writeLeg(
      tx,
      leg,
      { from: near, to: near, steps: leg.end === link.ends[from] ? backwards(steps) : steps },
      mandatory,
    );
  });
}

function seatSplice(tx: Transaction, now: Arrangement, subject: Subject, seat: Seat, isAlongLane: boolean): void {
  const { part, kind = 'inline', placement } = subject.splice;
  fitPart(tx, now.survey.workspace, readSplice(part)!, kind);
  const points = seat.body || (kind === 'end' && !placement) ? ensureReceptions(tx, part, kind) : [];
  const facing = seat.body && now.facingOf(subject)!;
  writePlacement(tx, part, seat, facing && (facing.left === 0) !== isAlongLane ? [...points].reverse() : points);
  facing?.receptions.forEach((ties, i) => {
    for (const { contact } of ties) setReception(tx, part, contact.end, points[i]!.reference);
  });
}

export function* applyingPlan(tx: Transaction, { arrangement: now, proposals }: Plan): Task {
  const moves = yield* flatMapTask(proposals, ({ subject, to }) => {
    const stays = !!to && sameBerth(to, subject.home) && !!subject.splice.body;
    return to ? { subject, to, stays, stub: stubOf(subject.splice) } : [];
  });
  const ties = moves.flatMap(({ subject }) => subject.ties);
  const layings = new Map(yield* mapTask(ties, ({ link }) => [link, now.lay(link)] as const, 1));
  const laid = ties.filter(({ link }) => layings.get(link));
  const lengthsBefore = new Map(yield* mapTask(laid, ({ link }) => [link.wire, routedLengthMm(link.wire)] as const));
  const legs = new Map(yield* mapTask(laid, ({ link, contact }) => [link, legsOf(tx, contact.end)] as const, 1));
  // A route that is about to be replaced would only hold nodes in place.
  for (const routing of unique(present([...legs.values()].flat().map((leg) => leg.routing)))) {
    tx.link(routing, 'MandatorySegment', []);
    for (const path of routing.children('Path')) tx.link(path, 'Segment', []);
    yield;
  }

  yield* forEachTask(moves, ({ subject, stays }) => stays || clearSeat(tx, subject.splice, []), 1);
  const pieces = new Pieces();
  for (const { subject, to, stays } of moves) {
    const seat = stays ? currentSeat(subject.splice) : makeSeat(tx, pieces, subject, to);
    seatSplice(tx, now, subject, seat, !!pieces.of(to.lane).find(({ segment }) => segment === seat.body)?.forward);
    yield;
  }
  yield* forEachTask(legs, ([link, own]) => writeWays(tx, pieces, link, layings.get(link)!, own), 1);
  yield* forEachTask(lengthsBefore, ([wire, before]) => updateLengths(tx, wire, before));
  yield* forEachTask(moves, ({ stub }) => removeStub(tx, stub), 1);
}

export const applyPlan = blocking(applyingPlan);
