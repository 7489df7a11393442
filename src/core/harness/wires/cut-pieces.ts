// Which wires VecLoom cut from one wire. Names can change, so the ids of the two ends that a cut makes tell.
import { memoByElement } from '../../cache';
import { isMadeByVecLoom, newId } from '../../document/fragments';
import type { VecFile } from '../../model/vec';
import { isFree, outerEndsOf, partsAt, wireEndsIn, wireName, wireOf, type Wire, type WireEnd } from './wires';

/** The last end of one piece, and the first end of the next. */
export type CutPair = [first: WireEnd, second: WireEnd];

const secondIdFor = (firstId: string): string => `After_${firstId}`;

export function newCutEndIds(file: VecFile): [first: string, second: string] {
  const id = newId(file, 'CutEnd');
  return file.isFreeId(secondIdFor(id)) ? [id, secondIdFor(id)] : newCutEndIds(file);
}

const couldBeOneWire = ([first, second]: CutPair): boolean => {
  const [a, b] = [wireOf(first), wireOf(second)];
  return (
    a !== b &&
    isMadeByVecLoom(b) &&
    outerEndsOf(a)[1] === first &&
    outerEndsOf(b)[0] === second &&
    a.ref('ReferencedWireElement') === b.ref('ReferencedWireElement')
  );
};

/** NaN for any end that VecLoom did not number in the ordinary way. */
const numberOf = (end: WireEnd | undefined): number => Number(/^WireEnd_vl(\d+)$/.exec(end?.id ?? '')?.[1]);

const endsBeside = (end: WireEnd): WireEnd[] => partsAt(end).flatMap(wireEndsIn);

/**
 * Earlier releases numbered the ends of a cut like any others. They are told by numbers that follow each other, or else
 * by names that differ only in a suffix such as ".2".
 */
function isEarlierCut([first, second]: CutPair, followed: readonly WireEnd[]): boolean {
  const [before, after] = [numberOf(first), numberOf(second)];
  if (Number.isNaN(before + after)) return false;
  const stem = (end: WireEnd): string => wireName(wireOf(end)).replace(/(\.\d+)+$/, '');
  const isNumberTaken = endsBeside(first).some(
    (end) =>
      (numberOf(end) === before + 1 && couldBeOneWire([first, end])) ||
      (numberOf(end) === after - 1 && couldBeOneWire([end, second])),
  );
  if (after !== before + 1 && (isNumberTaken || stem(first) !== stem(second))) return false;
  // A wire that was added whole got both its ends at once. So did a piece whose far end the file had left out.
  const far = farEndFrom(second, followed);
  return numberOf(far) !== after + 1 || (isFree(far) && stem(first) === stem(second));
}

/** The last end of the last piece. `followed` has the ends on the way here, since wires may form a ring. */
function farEndFrom(start: WireEnd, followed: readonly WireEnd[]): WireEnd | undefined {
  const last = outerEndsOf(wireOf(start))[1];
  const next = last && !followed.includes(last) ? endAfter(last, followed) : undefined;
  return next ? farEndFrom(next, [...followed, last!]) : last;
}

/** An end with two candidates has no partner, as it is unclear which belong together. */
function endAfter(first: WireEnd, followed: readonly WireEnd[] = []): WireEnd | undefined {
  if (!isMadeByVecLoom(first)) return undefined;
  const candidates = endsBeside(first).filter(
    (second) =>
      couldBeOneWire([first, second]) &&
      (second.id === secondIdFor(first.id) || isEarlierCut([first, second], [...followed, first])),
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** The two ends of the cut that made this end, if both are still in one splice. */
const cutAt = memoByElement((end: WireEnd): CutPair | undefined => {
  if (!isMadeByVecLoom(end)) return undefined;
  const second = endAfter(end) ?? end;
  const [first, rival] = endsBeside(second).filter((each) => endAfter(each) === second);
  return first && !rival ? [first, second] : undefined;
});

export const cutPairs = (ends: readonly WireEnd[]): CutPair[] =>
  ends.flatMap((end) => {
    const pair = cutAt(end);
    return pair?.[0] === end && ends.includes(pair[1]) ? [pair] : [];
  });

/** All pieces of the wire that this one was cut from, in order. A wire that was never cut is its only piece. */
export function piecesOf(wire: Wire): Wire[] {
  const pieces = [wire];
  for (const side of [0, 1] as const) {
    for (let piece = wire; ;) {
      const end = outerEndsOf(piece)[side];
      const other = end && cutAt(end)?.[side];
      if (!other || pieces.includes(wireOf(other))) break;
      piece = wireOf(other);
      pieces.splice(side * pieces.length, 0, piece);
    }
  }
  return pieces;
}
