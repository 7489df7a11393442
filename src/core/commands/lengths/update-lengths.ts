// What a change of route does to the lengths that a wire states.
import { memoize } from '../../cache';
import type { Transaction } from '../../document/transaction';
import { boughtLengthMm, statedSpanMm } from '../../harness/lengths/bought-length';
import { piecesByCore, spannedMm } from '../../harness/lengths/cut-cores';
import { knownLengthMm, isCutWithCable } from '../../harness/lengths/cut-length';
import { designedBasisMm, designedLengthMm, wholeRouteMm } from '../../harness/lengths/dmu-length';
import type { Part } from '../../harness/parts/parts';
import { routedLengthMm } from '../../harness/routes/routes';
import { isNoLength, shortestRouteMm } from '../../harness/routes/short-routes';
import { LENGTH_SLACK_MM } from '../../harness/topology/length-tolerances';
import { EPSILON } from '../../harness/topology/topology';
import { assemblyLabel, boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { piecesOf } from '../../harness/wires/cut-pieces';
import {
  dmuLengthMm,
  isDmu,
  isWrapper,
  routingsOf,
  siblingsOf,
  wireName,
  type Wire,
  typeOfLength,
  valueMmOf,
  wholeLengthsOf,
} from '../../harness/wires/wires';
import { getOrCreate, maxIfKnown } from '../../lists';
import { roundOff } from '../../model/units';
import { listed, mm, quotedList } from '../../wording';
import { followRoute } from './production-lengths';
import { setWireLength } from './set-wire-length';

/** What `updateLengths` needs to know of a wire as it was before an edit. */
export interface LengthsBefore {
  routedMm?: number;
  /** The sum of the segments' Designed lengths, if that is what its DMU length is. */
  designedMm?: number;
  /** The route of its cable, if a sheath or a spare core states a Production length that must follow it. */
  cableMm?: number;
  /** The sheaths and twists whose DMU length follows the cores, with that length and the longest core's route. */
  wrappers?: { wrapper: Wire; statedMm: number; coreMm: number | undefined }[];
}

/** The elements of the wire's cable that have a Production length, and no route but that of the cores. */
const followersOf = (wire: Wire): Wire[] =>
  siblingsOf(wire).filter(
    (each) =>
      each !== wire && knownLengthMm(each, 'Production') && isCutWithCable(each) && routingsOf(each).length === 0,
  );

const wrappersToUpdate = (wire: Wire): Wire[] =>
  siblingsOf(wire).filter(
    (each) => isWrapper(each) && dmuLengthMm(each) !== undefined && routingsOf(each).length === 0,
  );

/** A cut core counts with all its pieces and their splices. */
function longestCoreMm(wire: Wire, measure: (core: Wire) => number | undefined): number | undefined {
  const cores = siblingsOf(wire).filter((each) => !isWrapper(each));
  return maxIfKnown(piecesByCore(cores).map((pieces) => spannedMm(pieces, measure)));
}

const routedOrStatedMm = (core: Wire): number | undefined => routedLengthMm(core) ?? dmuLengthMm(core);

export function recordLengths(wire: Wire): LengthsBefore {
  const [routedMm, [follower]] = [routedLengthMm(wire), followersOf(wire)];
  const wrappers = wrappersToUpdate(wire).map((wrapper) => ({
    wrapper,
    statedMm: dmuLengthMm(wrapper)!,
    coreMm: longestCoreMm(wire, routedOrStatedMm),
  }));
  return {
    routedMm,
    designedMm: designedBasisMm(wire, routedMm),
    cableMm: follower && wholeRouteMm(follower),
    wrappers,
  };
}

/** The DMU length on the basis that it had. On a first route, the stated length tells the basis. */
export function dmuAfterMm(wire: Wire, before: LengthsBefore, routedMm: number | undefined): number | undefined {
  if (before.designedMm !== undefined && routedMm !== undefined) return designedLengthMm(wire);
  return (before.routedMm === undefined ? designedBasisMm(wire, routedMm) : undefined) ?? routedMm;
}

export function reportNoLength(tx: Transaction, wires: readonly Wire[]): void {
  const names = quotedList(wires.map(wireName));
  if (wires.length === 1) tx.notify(`Wire ${names} has no length: its route is 0 mm long.`);
  else if (wires.length > 1) tx.notify(`Wires ${names} have no length: their routes are 0 mm long.`);
}

/** Gives the first piece of a bought wire the length of both, before the body between them changes or goes. */
export function poolBoughtLength(tx: Transaction, first: Wire, second: Wire): void {
  if (!boughtAssemblyOf(first)) return;
  setWireLength(tx, first, 'DMU', statedSpanMm([first, second]) || undefined);
  setWireLength(tx, second, 'DMU', undefined);
}

/** The wires of one bought assembly whose routes have changed, and the one notice that names them. */
interface KeptLengths {
  names: Set<string>;
  notice?: string;
}

const keptLengthsIn = memoize<Transaction, [], Map<Part, KeptLengths>>(() => new Map());

/** A bought wire keeps its length. If it is cut, each piece is as long as its route, and the last has what is left. */
function keepBoughtLength(tx: Transaction, wire: Wire, assembly: Part): void {
  const [pieces, totalMm] = [piecesOf(wire), boughtLengthMm(wire)];
  const leading = pieces.slice(0, -1).map(routedLengthMm);
  const usedMm = spannedMm(pieces, (piece) => (piece === pieces.at(-1) ? 0 : routedLengthMm(piece)));
  const restMm = statedSpanMm(pieces) - (usedMm ?? Infinity);
  if (pieces.length > 1 && restMm > 0)
    pieces.forEach((piece, i) => setWireLength(tx, piece, 'DMU', leading[i] ?? roundOff(restMm)));
  const routedMm = spannedMm(pieces, routedLengthMm);
  if (totalMm !== undefined && routedMm !== undefined && Math.abs(totalMm - routedMm) < EPSILON) return;
  const length = totalMm === undefined ? 'its length' : `its length of ${mm(totalMm)}`;
  const route = routedMm === undefined ? 'no longer known' : `now ${mm(routedMm)}`;
  const kept = getOrCreate(keptLengthsIn(tx), assembly, (): KeptLengths => ({ names: new Set() }));
  const [names, origin] = [[...kept.names.add(`"${wireName(pieces[0]!)}"`)], `the bought ${assemblyLabel(assembly)}`];
  const notice =
    names.length === 1
      ? `Wire ${names[0]} comes with ${origin}, and keeps ${length}. Its route is ${route}.`
      : `Wires ${listed(names)} come with ${origin}, and keep their lengths, although their routes have changed.`;
  tx.replaceNotice(kept.notice, notice);
  kept.notice = notice;
}

export function updateDmuLength(
  tx: Transaction,
  wire: Wire,
  before: LengthsBefore,
  routedMm = routedLengthMm(wire),
): void {
  const shortestMm = routingsOf(wire).length > 1 ? shortestRouteMm(wire) : routedMm;
  if (isNoLength(shortestMm) && !isNoLength(before.routedMm)) reportNoLength(tx, [wire]);
  const length = dmuAfterMm(wire, before, routedMm);
  const isUnchanged = isSame(before.routedMm, routedMm) && isSame(before.designedMm ?? routedMm, length);
  if (isUnchanged || hasNeverBeenRouted(wire, before)) return;
  const assembly = boughtAssemblyOf(wire);
  if (assembly) return keepBoughtLength(tx, wire, assembly);
  if (length === undefined && dmuLengthMm(wire) !== undefined) {
    tx.notify(
      `The length of wire "${wireName(wire)}" is no longer known; its DMU length was ${mm(dmuLengthMm(wire))}.`,
    );
  }
  setWireLength(tx, wire, 'DMU', length);
  updateWrappers(tx, wire, before);
}

const isSame = (a: number | undefined, b: number | undefined): boolean =>
  a !== undefined && b !== undefined && Math.abs(a - b) < EPSILON;

/** A stated length is all there is to know about a wire that had no route and still has none. */
const hasNeverBeenRouted = (wire: Wire, before: LengthsBefore): boolean =>
  before.routedMm === undefined && routingsOf(wire).length === 0;

/** A wire that had no route was as long as its DMU length says. */
function formerRouteMm(wire: Wire, before: LengthsBefore, routedMm: number | undefined): number | undefined {
  const statedMm = before.routedMm === undefined && dmuLengthMm(wire);
  if (!statedMm || routedMm === undefined) return before.routedMm;
  return Math.abs(statedMm - dmuAfterMm(wire, before, routedMm)!) <= LENGTH_SLACK_MM ? routedMm : statedMm;
}

/** After a change of route, the DMU and Production lengths follow. Any other stays, with a notice. */
export function updateLengths(
  tx: Transaction,
  wire: Wire,
  before: LengthsBefore,
  routedMm = routedLengthMm(wire),
): void {
  const others = wholeLengthsOf(wire).filter((each) => !isDmu(each) && valueMmOf(each) !== 0);
  const formerMm = others.length > 0 ? formerRouteMm(wire, before, routedMm) : undefined;
  updateDmuLength(tx, wire, before, routedMm);
  if (
    (others.length === 0 && before.cableMm === undefined) ||
    hasNeverBeenRouted(wire, before) ||
    boughtAssemblyOf(wire)
  )
    return;
  const hasFollowed = followRoute(tx, wire, formerMm, routedMm);
  for (const follower of followersOf(wire)) followRoute(tx, follower, before.cableMm, wholeRouteMm(follower));
  const kept = others.filter((each) => !hasFollowed || typeOfLength(each) !== 'Production');
  if (kept.length === 0 || isSame(formerMm, routedMm)) return;
  const types = kept.map((each) => typeOfLength(each) ?? each.text('LengthType')).join(' and ');
  tx.notify(
    `The route of wire "${wireName(wire)}" went from ${mm(formerMm)} to ${mm(routedMm)}. Its ${types} length was not changed.`,
  );
}

/** A sheath or a twist takes the length of its longest core, once the route of that has changed. */
function updateWrappers(tx: Transaction, wire: Wire, before: LengthsBefore): void {
  const hasOnlyDesignChanged = before.designedMm !== undefined && isSame(before.routedMm, routedLengthMm(wire));
  for (const wrapper of wrappersToUpdate(wire)) {
    const old = before.wrappers?.find((each) => each.wrapper === wrapper);
    const longestMm = longestCoreMm(wire, dmuLengthMm);
    if (longestMm === undefined || isSame(dmuLengthMm(wrapper), longestMm)) continue;
    if (!hasOnlyDesignChanged && isSame(old?.coreMm, longestCoreMm(wire, routedOrStatedMm))) continue;
    setWireLength(tx, wrapper, 'DMU', longestMm);
    if (old && !isSame(old.statedMm, old.coreMm))
      tx.notify(
        `The DMU length of "${wireName(wrapper)}" was ${mm(old.statedMm)}, and is now that of its longest core.`,
      );
  }
}
