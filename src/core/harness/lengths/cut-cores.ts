// A core that is cut into a splice lacks the splice's body, but its cable goes on past it and keeps its length.
import { groupBy, pairs, present, sum, sumIfKnown } from '../../lists';
import { roundOff } from '../../model/units';
import { routedSegmentsOf, routesOf } from '../routes/routes';
import { readSplice } from '../splices/splices';
import { extentOf } from '../topology/topology';
import { stepFrom, type WalkStep } from '../topology/walks';
import { piecesOf } from '../wires/cut-pieces';
import { outerEndsOf, partsAt, type Wire } from '../wires/wires';

function runApart(a: Wire, b: Wire): boolean {
  const [first, second] = [routedSegmentsOf(a), routedSegmentsOf(b)];
  return first.length > 0 && second.length > 0 && !first.some((segment) => second.includes(segment));
}

/**
 * The pieces of each core, in their order along the cable. Wires that name one element of the master data are cores
 * side by side, unless they were cut from one wire or their routes share no segment.
 */
export function piecesByCore(wires: readonly Wire[]): Wire[][] {
  return [...groupBy(wires, (wire) => wire.ref('ReferencedWireElement') ?? wire).values()].flatMap((alike) => {
    const cores: Wire[][] = [];
    for (const wire of alike) {
      const core =
        cores.find((pieces) => piecesOf(pieces.at(-1)!).includes(wire)) ??
        cores.find((pieces) => pieces.every((piece) => runApart(piece, wire)));
      if (core) core.push(wire);
      else cores.push([wire]);
    }
    return cores;
  });
}

/** The steps from one piece to the next: the body of their splice, or none. Undefined if they share no splice. */
export function stepsBetween(piece: Wire, next: Wire): WalkStep[] | undefined {
  const [last, first] = [outerEndsOf(piece)[1], outerEndsOf(next)[0]];
  const shared = last && first ? partsAt(last).filter((part) => partsAt(first).includes(part)) : [];
  const [splice] = present(shared.map(readSplice));
  if (!splice) return undefined;
  const { body, nodes } = splice;
  const [head, tail] = [routesOf(piece)[0], routesOf(next)[0]];
  if (!body || head?.steps.at(-1)?.segment === body || tail?.steps[0]?.segment === body) return [];
  // A piece of no length has no route, and is on the side that the other leaves free.
  const from = head ? head.to.node : nodes.find((node) => node !== tail?.from.node);
  return from && nodes.includes(from) && from !== tail?.from.node ? [stepFrom(from, body)] : [];
}

export const gapMm = (piece: Wire, next: Wire): number =>
  sum((stepsBetween(piece, next) ?? []).map(({ segment }) => extentOf(segment)));

/** The length of the pieces together with the gaps between them. */
export function spannedMm(pieces: readonly Wire[], measure: (wire: Wire) => number | undefined): number | undefined {
  const total = sumIfKnown([...pieces.map(measure), ...pairs(pieces).map(([piece, next]) => gapMm(piece, next))]);
  return total && pieces.length > 1 ? roundOff(total) : total;
}
