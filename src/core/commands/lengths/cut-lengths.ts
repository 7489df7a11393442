// The stated lengths of a wire that is cut in two, or made whole again.
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { totalOf } from '../../harness/lengths/add-ons';
import { calculateWire } from '../../harness/lengths/calculation';
import { knownLengthMm } from '../../harness/lengths/cut-length';
import { twistFactor } from '../../harness/lengths/twist';
import { routedLengthMm } from '../../harness/routes/routes';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { isDmu, typeOfLength, valueMmOf, wholeLengthsOf, wireName, type Wire } from '../../harness/wires/wires';
import { present, sum, sumIfKnown } from '../../lists';
import { roundOff } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import { mm } from '../../wording';
import { routeOfProductionMm, setProductionLength } from './production-lengths';
import { poolBoughtLength, recordLengths, updateDmuLength, updateLengths, type LengthsBefore } from './update-lengths';

type Pieces = readonly [Wire, Wire];

/**
 * The first piece's part of what a Production length has beyond the route. Each piece gets the take-up and the outer
 * add-on that are known for it. The rest goes to the ends whose add-on is not known, or else with the routes.
 */
function firstShareMm(workspace: Workspace, pieces: Pieces, allowanceMm: number): number {
  const sides = pieces.map((piece, side) => {
    const { routedMm = 0, twists, ends } = calculateWire(workspace, piece);
    const addOnMm = ends[side]!.some(({ source }) => source === 'assumed') ? undefined : totalOf(ends[side]!);
    return { routedMm, isOpen: addOnMm === undefined, knownMm: routedMm * (twistFactor(twists) - 1) + (addOnMm ?? 0) };
  });
  const restMm = allowanceMm - sum(sides.map(({ knownMm }) => knownMm));
  const weights = sides.map((side) =>
    restMm < 0 ? side.knownMm : sides.some(({ isOpen }) => isOpen) ? Number(side.isOpen) : side.routedMm,
  );
  return sides[0]!.knownMm + restMm * (sum(weights) > 0 ? weights[0]! / sum(weights) : 0.5);
}

/** Together, the pieces' Production lengths change by as much as their routes. */
function divideProduction(
  tx: Transaction,
  workspace: Workspace,
  pieces: Pieces,
  beforeMm: number | undefined,
): boolean {
  const [wire, piece] = pieces;
  const [statedMm, routes] = [knownLengthMm(wire, 'Production'), present(pieces.map(routedLengthMm))];
  const routeMm = boughtAssemblyOf(wire) ? undefined : routeOfProductionMm(tx, wire, beforeMm);
  if (statedMm === undefined || routeMm === undefined || routes.length < 2) return false;
  const firstMm = roundOff(routes[0]! + firstShareMm(workspace, pieces, statedMm - routeMm), 3);
  const secondMm = roundOff(sum(routes) + statedMm - routeMm - firstMm);
  if (firstMm <= 0 || secondMm <= 0) return false;
  setProductionLength(tx, wire, firstMm, routes[0]!);
  setProductionLength(tx, piece, secondMm, routes[1]!);
  tx.notify(
    `The Production length of ${mm(statedMm)} was divided into ${mm(firstMm)} for "${wireName(wire)}" and ${mm(secondMm)} for "${wireName(piece)}". Nothing was added for the splice, so check both.`,
  );
  return true;
}

/** Removes the lengths that cannot be carried over to another wire, and says so. */
function dropLengths(tx: Transaction, wire: Wire, keepsProduction: boolean, why: string): void {
  for (const length of wholeLengthsOf(wire)) {
    if (isDmu(length) || (keepsProduction && typeOfLength(length) === 'Production')) continue;
    const old = `${length.text('LengthType')} length of ${mm(valueMmOf(length))}`;
    tx.notify(`The ${old} of wire "${wireName(wire)}" ${why}, and was removed.`);
    removeWithUses(tx, length);
  }
}

/** Call this once both pieces are routed and in their splice. `before` is of the whole wire. */
export function divideLengths(tx: Transaction, workspace: Workspace, pieces: Pieces, before: LengthsBefore): void {
  dropLengths(tx, pieces[0], divideProduction(tx, workspace, pieces, before.routedMm), 'fits neither piece');
  for (const piece of pieces) updateDmuLength(tx, piece, { ...before, routedMm: undefined });
}

/** Call this before the pieces are joined. Call the function that it returns once only the first is left. */
export function prepareJoinedLengths(tx: Transaction, pieces: Pieces): () => void {
  const [wire, piece] = pieces;
  const before = pieces.map(recordLengths);
  const pieceName = wireName(piece);
  const stating = pieces.filter((each) => knownLengthMm(each, 'Production'));
  const statedMm = sum(stating.map((each) => knownLengthMm(each, 'Production')!));
  const routesMm = sumIfKnown(stating.map((each) => routeOfProductionMm(tx, each, routedLengthMm(each))));
  const canJoin =
    !boughtAssemblyOf(wire) && stating.length > 0 && pieces.every((each) => routedLengthMm(each) !== undefined);
  poolBoughtLength(tx, wire, piece);
  dropLengths(tx, piece, canJoin, 'does not fit the whole wire');
  return () => {
    const routedMm = routedLengthMm(wire);
    if (canJoin) {
      const joinedMm = roundOff(statedMm + (routedMm === undefined ? 0 : routedMm - routesMm!));
      setProductionLength(tx, wire, joinedMm, routedMm ?? routesMm!);
      tx.notify(
        `The Production length of "${wireName(wire)}" is ${mm(joinedMm)}, now that it includes "${pieceName}".`,
      );
    }
    const designedMm = before[0]!.designedMm ?? before[1]!.designedMm;
    updateLengths(tx, wire, { ...before[0]!, routedMm: undefined, designedMm });
  };
}
