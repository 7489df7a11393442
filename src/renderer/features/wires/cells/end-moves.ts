// Takes wire ends to other places, in an order that lets each keep its terminal and seal.
import { refuse, withContext } from '../../../../core/errors';
import type { ContactPlace } from '../../../../core/harness/connectors/contacts';
import { endsAtContactPoint, contactPointsOf, outerEndsOf, type Wire } from '../../../../core/harness/wires/wires';
import { groupBy } from '../../../../core/lists';
import type { Task } from '../../../../core/task';
import type { CellEdit } from './cell-edit';
import { holderOf, isSplicePlace, keyOfPlace, placesOfEnd } from './places';

export interface EndMove {
  /** Names the cell in a refusal. */
  cell: string;
  wire: Wire;
  /** 0 is the wire's first end, and 1 its last. */
  side: 0 | 1;
  /** Absent if the end is to be free. */
  to?: ContactPlace;
}

const endOf = ({ wire, side }: EndMove) => outerEndsOf(wire)[side];
const placeOf = (move: EndMove): ContactPlace | undefined => placesOfEnd(endOf(move))[0];
const hasArrived = (move: EndMove): boolean =>
  move.to ? placesOfEnd(endOf(move)).some((each) => keyOfPlace(each) === keyOfPlace(move.to)) : !placeOf(move);
const isAloneInCavity = (move: EndMove): boolean =>
  placeOf(move)?.cavity !== undefined && contactPointsOf(endOf(move)!).flatMap(endsAtContactPoint).length === 1;

function moveEnd(edit: CellEdit, move: EndMove, swap: boolean): void {
  const { cell, wire, side, to } = move;
  const [from, run] = [placeOf(move), edit.run.bind(edit, cell, wire.file)];
  if (from && to && !isSplicePlace(from) && !isSplicePlace(to))
    return run({ op: 'moveContact', from: holderOf(from), to: holderOf(to), wire: wire.id, swap });
  if (from && isSplicePlace(from)) run({ op: 'disconnectWire', splice: from.part.id, wire: wire.id });
  else if (from) run({ op: 'removeContact', ...holderOf(from), wire: wire.id });
  if (to && isSplicePlace(to)) run({ op: 'connectWires', splice: to.part.id, wires: [wire.id] });
  else if (to) run({ op: 'addContact', ...holderOf(to), wire: wire.id, end: side === 0 ? 'first' : 'last' });
}

/** An end first waits for those that leave its new place. Where ends wait for each other, they swap. */
export function* moveEndsTask(edit: CellEdit, moves: readonly EndMove[]): Task {
  const keyIn = (move: EndMove, place: ContactPlace | undefined): string =>
    `${edit.workspace.pathOf(move.wire.file)} ${keyOfPlace(place)}`;
  const leaving = groupBy(moves.filter(placeOf), (move) => keyIn(move, placeOf(move)));
  const [started, waiting] = [new Set<EndMove>(), new Set<EndMove>()];

  function* moveTask(move: EndMove): Task {
    if (started.has(move) || hasArrived(move)) return;
    started.add(move);
    waiting.add(move);
    for (const other of leaving.get(keyIn(move, move.to)) ?? []) yield* moveTask(other);
    waiting.delete(move);
    const blocker = [...waiting].find((other) => keyIn(other, placeOf(other)) === keyIn(move, move.to));
    if (!hasArrived(move)) moveEnd(edit, move, !!blocker && [move, blocker].every(isAloneInCavity));
    yield;
  }

  // A splice takes whichever end of a wire is free. So the cavities come first, and then the last ends.
  const rankOf = ({ to, side }: EndMove): number => (to && isSplicePlace(to) ? 2 - side : 0);
  for (const move of moves.toSorted((a, b) => rankOf(a) - rankOf(b))) yield* moveTask(move);
  const missed = moves.find((move) => !hasArrived(move));
  if (missed) withContext(missed.cell, () => refuse('this end cannot be put there from the table'));
}
